-- | Assertions and assumptions written as code, and arithmetic under plain names.
module Language.Haskell.Liquid.Prelude where

import GHC.Internal.Base (raise)

infixr 8 ==>, <=>

-- * Assertions, which the checker proves

{-@ liquidAssert :: {v:Bool | v} -> x:a -> {v:a | v = x} @-}
liquidAssert :: Bool -> a -> a
liquidAssert holds x = if holds then x else error "liquidAssert failed"

{-@ liquidAssertB :: {v:Bool | v} -> {v:Bool | v} @-}
liquidAssertB :: Bool -> Bool
liquidAssertB holds = liquidAssert holds True

{-@ liquidError :: {v:String | false} -> a @-}
liquidError :: String -> a
liquidError message = error message

-- | Stops the program, at a point where the condition has to hold.
{-@ lazy crash @-}
{-@ crash :: {v:Bool | v} -> a @-}
crash :: Bool -> a
crash _ = raise "crash"

-- * Assumptions, which are tested at run time

{-@ assume liquidAssume :: holds:Bool -> x:a -> {v:a | holds && v = x} @-}
liquidAssume :: Bool -> a -> a
liquidAssume holds x = if holds then x else raise "liquidAssume failed"

{-@ ignore liquidAssumeB @-}
{-@ assume liquidAssumeB :: forall <p :: a -> Bool>. (a<p> -> {v:Bool | v}) -> a -> a<p> @-}
liquidAssumeB :: (a -> Bool) -> a -> a
liquidAssumeB holds x = liquidAssume (holds x) x

-- | Stops the program. Unlike 'error', a call need not be proved unreachable.
{-@ lazy unsafeError @-}
unsafeError :: String -> a
unsafeError = raise

-- * Values of which the checker knows nothing

choose :: Int -> Int
choose _ = raise "choose has no value"

force :: Bool
force = True

-- * Arithmetic and logic

{-@ plus :: a:Int -> b:Int -> {v:Int | v = a + b} @-}
{-@ minus :: a:Int -> b:Int -> {v:Int | v = a - b} @-}
{-@ times :: a:Int -> b:Int -> {v:Int | v = a * b} @-}
plus, minus, times :: Int -> Int -> Int
plus = (+)
minus = (-)
times = (*)

{-@ eq :: a:Int -> b:Int -> {v:Bool | v = (a == b)} @-}
{-@ neq :: a:Int -> b:Int -> {v:Bool | v = (a /= b)} @-}
{-@ lt :: a:Int -> b:Int -> {v:Bool | v = (a < b)} @-}
{-@ leq :: a:Int -> b:Int -> {v:Bool | v = (a <= b)} @-}
{-@ gt :: a:Int -> b:Int -> {v:Bool | v = (a > b)} @-}
{-@ geq :: a:Int -> b:Int -> {v:Bool | v = (a >= b)} @-}
eq, neq, lt, leq, gt, geq :: Int -> Int -> Bool
eq = (==)
neq = (/=)
lt = (<)
leq = (<=)
gt = (>)
geq = (>=)

{-@ isEven :: n:Int -> {v:Bool | v = (n mod 2 == 0)} @-}
{-@ isOdd :: n:Int -> {v:Bool | v = (n mod 2 == 1)} @-}
isEven, isOdd :: Int -> Bool
isEven = even
isOdd = odd

{-@ inline (==>) @-}
{-@ inline (<=>) @-}
(==>), (<=>) :: Bool -> Bool -> Bool
premise ==> conclusion = not premise || conclusion
left <=> right = left == right

{-@ safeZipWith :: (a -> b -> c) -> xs:[a] -> {ys:[b] | len ys = len xs} -> {v:[c] | len v = len xs} @-}
safeZipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
safeZipWith f xs ys = zipWith f xs ys
