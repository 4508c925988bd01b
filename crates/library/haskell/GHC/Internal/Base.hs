{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | The bottom of the library: the types, classes and functions that Haskell's syntax stands for.
module GHC.Internal.Base where

infixr 9 .
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 6 <>
infixr 5 ++, :|
infix 4 ==, /=, <, <=, >, >=
infixl 4 <$, <$>, <*>, <*, *>
infixr 3 &&
infixl 3 <|>
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- * Types

{-@ embed Bool as bool @-}
data Bool = False | True deriving (Eq, Ord)

{-@ embed Char as char @-}
data Char

{-@ embed Int as int @-}
data Int

{-@ embed Integer as int @-}
data Integer

{-@ embed Double as real @-}
data Double

-- | At run time, a pair in lowest terms whose second part is positive.
{-@ embed Ratio as real @-}
data Ratio a

{-@ data variance IO covariant @-}
data IO a

data Ordering = LT | EQ | GT deriving (Eq, Ord)
data Maybe a = Nothing | Just a deriving (Eq, Ord)
data NonEmpty a = a :| [a] deriving (Eq, Ord)

type String = [Char]
type Rational = Ratio Integer

-- * The vocabulary of specifications

{-@ type Nat = {v:Int | v >= 0} @-}
{-@ type Pos = {v:Int | v > 0} @-}
{-@ type Even = {v:Int | v mod 2 = 0} @-}
{-@ type Odd = {v:Int | v mod 2 = 1} @-}
{-@ type GeInt N = {v:Int | v >= N} @-}
{-@ type LeInt N = {v:Int | v <= N} @-}
{-@ type BNat N = {v:Int | v >= 0 && v <= N} @-}
{-@ type TT = {v:Bool | v} @-}
{-@ type FF = {v:Bool | not v} @-}
{-@ type IncrListD a D = [a]<{\earlier later -> earlier + D <= later}> @-}
{-@ predicate Max V X Y = V = (if X > Y then X else Y) @-}
{-@ predicate Min V X Y = V = (if X < Y then X else Y) @-}

-- | How many elements a container holds.
{-@ class measure len :: forall f a. f a -> {v:Int | v >= 0} @-}
{-@ instance measure len :: [a] -> {v:Int | v >= 0}
      len [] = 0
      len (x:xs) = 1 + len xs
  @-}

{-@ measure listElts :: [a] -> Set_Set a
      listElts [] = Set_empty 0
      listElts (x:xs) = Set_cup (Set_sng x) (listElts xs)
  @-}

{-@ qualif Empty(v:[a]) : (len v = 0) @-}
{-@ qualif Inhabited(v:[a]) : (len v > 0) @-}
{-@ qualif AtMostAsLong(v:[a], xs:[b]) : (len v <= len xs) @-}
{-@ qualif AtLeastAsLong(v:[a], xs:[b]) : (len v >= len xs) @-}
{-@ qualif Shorter(v:[a], xs:[b]) : (len v < len xs) @-}
{-@ qualif Longer(v:[a], xs:[b]) : (len v > len xs) @-}
{-@ qualif IsLength(v:Int, xs:[a]) : (v = len xs) @-}
{-@ qualif HasLength(v:[a], n:Int) : (len v = n) @-}
{-@ qualif HasLengthAbove(v:[a], n:Int) : (len v = n + 1) @-}
{-@ qualif HasLengthBelow(v:[a], n:Int) : (len v = n - 1) @-}
{-@ qualif AddsLength(v:Int, xs:[a], n:Int) : (v = len xs + n) @-}
{-@ qualif SumOfLengths(v:[a], xs:[b], ys:[c]) : (len v = len xs + len ys) @-}
{-@ qualif DifferenceOfLengths(v:[a], xs:[b], ys:[c]) : (len v = len xs - len ys) @-}
{-@ qualif TellsEmpty(v:Bool, xs:[a]) : (v <=> len xs = 0) @-}
{-@ qualif TellsInhabited(v:Bool, xs:[a]) : (v <=> len xs > 0) @-}

-- * Failure and strictness

-- | Stops the program. The checker proves that no call is reached.
{-@ assume error :: {v:String | false} -> a @-}
foreign import prim "error" error :: String -> a

{-@ assume errorWithoutStackTrace :: {v:String | false} -> a @-}
foreign import prim "error" errorWithoutStackTrace :: String -> a

-- | Stops the program for a reason that no precondition can state, such as malformed input.
{-@ lazy raise @-}
foreign import prim "error" raise :: String -> a

-- | Stands for code that is not written yet. It is trusted to meet any specification.
{-@ lazy undefined @-}
undefined :: a
undefined = raise "Prelude.undefined"

{-@ assume seq :: a -> y:b -> {v:b | v = y} @-}
foreign import prim "seq" seq :: a -> b -> b

{-@ assert :: {v:Bool | v} -> x:a -> {v:a | v = x} @-}
assert :: Bool -> a -> a
assert holds x = if holds then x else failAssertion "Assertion failed"

{-@ assume failAssertion :: {v:String | false} -> a @-}
foreign import prim "Exceptions.failAssertion" failAssertion :: String -> a

-- * Truth values

{-@ define otherwise = true @-}
otherwise :: Bool
otherwise = True

{-@ define not x = (if x then false else true) @-}
not :: Bool -> Bool
not x = if x then False else True

{-@ define (&&) x y = (x && y) @-}
(&&) :: Bool -> Bool -> Bool
x && y = if x then y else False

{-@ define (||) x y = (x || y) @-}
(||) :: Bool -> Bool -> Bool
x || y = if x then True else y

-- * Functions

{-@ inline id @-}
id :: a -> a
id x = x

{-@ inline const @-}
const :: a -> b -> a
const x _ = x

{-@ asTypeOf :: x:a -> a -> {v:a | v = x} @-}
asTypeOf :: a -> a -> a
asTypeOf x _ = x

{-@ (.) :: forall <outer :: b -> c -> Bool, inner :: a -> b -> Bool, both :: a -> c -> Bool>.
           {start :: a, middle :: b<inner start> |- c<outer middle> <: c<both start>}
           (y:b -> c<outer y>) -> (z:a -> b<inner z>) -> x:a -> c<both x>
  @-}
{-@ define (.) f g x = f (g x) @-}
(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

{-@ lazy until @-}
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

-- * Lists

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr _ end [] = end
foldr f end (x : xs) = f x (foldr f end xs)

{-@ map :: forall <image :: a -> b -> Bool, before :: a -> a -> Bool, after :: b -> b -> Bool>.
      {x :: a, y :: a<before x>, u :: b<image x> |- b<image y> <: b<after u>}
      (x:a -> b<image x>) -> xs:[a]<before> -> {v:[b]<after> | len v = len xs}
  @-}
map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

{-@ (++) :: forall <left :: a -> Bool, right :: a -> Bool, order :: a -> a -> Bool>.
      {x :: a<left> |- a<right> <: a<order x>}
      xs:[a<left>]<order> -> ys:[a<right>]<order>
      -> {v:[a]<order> | len v = len xs + len ys && listElts v = Set_cup (listElts xs) (listElts ys)}
  @-}
(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

{-@ concatMap :: forall <image :: a -> b -> Bool, before :: a -> a -> Bool, after :: b -> b -> Bool>.
      {x :: a, y :: a<before x>, u :: b<image x> |- b<image y> <: b<after u>}
      (x:a -> [b<image x>]<after>) -> [a]<before> -> [b]<after>
  @-}
concatMap :: (a -> [b]) -> [a] -> [b]
concatMap _ [] = []
concatMap f (x : xs) = f x ++ concatMap f xs

class IsString a where
  fromString :: String -> a

-- * Equality and order

{-@ assume (==) :: Eq a => x:a -> y:a -> {v:Bool | v = (x == y)} @-}
{-@ assume (/=) :: Eq a => x:a -> y:a -> {v:Bool | v = (x /= y)} @-}
class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

{-@ assume compare :: Ord a => x:a -> y:a -> {v:Ordering | v = (if x < y then LT else (if x == y then EQ else GT))} @-}
{-@ assume (<) :: Ord a => x:a -> y:a -> {v:Bool | v = (x < y)} @-}
{-@ assume (<=) :: Ord a => x:a -> y:a -> {v:Bool | v = (x <= y)} @-}
{-@ assume (>) :: Ord a => x:a -> y:a -> {v:Bool | v = (x > y)} @-}
{-@ assume (>=) :: Ord a => x:a -> y:a -> {v:Bool | v = (x >= y)} @-}
{-@ assume max :: Ord a => x:a -> y:a -> {v:a | v = (if x <= y then y else x)} @-}
{-@ assume min :: Ord a => x:a -> y:a -> {v:a | v = (if x <= y then x else y)} @-}
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

deriving instance Eq a => Eq [a]
deriving instance Ord a => Ord [a]

instance Semigroup Ordering where
  EQ <> next = next
  decided <> _ = decided

instance Monoid Ordering where
  mempty = EQ

-- * Numbers

{-@ assume (+) :: Num a => x:a -> y:a -> {v:a | v = Num_convert (x + y)} @-}
{-@ assume (-) :: Num a => x:a -> y:a -> {v:a | v = Num_convert (x - y)} @-}
{-@ assume (*) :: Num a => x:a -> y:a -> {v:a | v = Num_convert (x * y)} @-}
{-@ assume negate :: Num a => x:a -> {v:a | v = Num_convert (0 - x)} @-}
{-@ assume abs :: Num a => x:a -> {v:a | v = Num_convert (if x >= 0 then x else 0 - x)} @-}
{-@ assume signum :: Num a => x:a -> {v:a | v = Num_convert (if x > 0 then 1 else (if x < 0 then 0 - 1 else 0))} @-}
{-@ assume fromInteger :: Num a => x:Integer -> {v:a | v = Num_convert x} @-}
class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

{-@ assume (/) :: Fractional a => x:a -> y:{a | y /= 0} -> {v:a | v = x / y} @-}
{-@ assume recip :: Fractional a => x:{a | x /= 0} -> {v:a | v = 1 / x} @-}
{-@ assume fromRational :: Fractional a => x:Rational -> {v:a | v = Num_convert x} @-}
class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x
  {-# MINIMAL fromRational, (recip | (/)) #-}

{-@ assume toRational :: Real a => x:a -> {v:Rational | v = Num_convert x} @-}
class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

{-@ assume quot :: Integral a => x:a -> y:{a | y /= 0} -> {v:a | v = Num_convert (Int_quot x y)} @-}
{-@ assume rem :: Integral a => x:a -> y:{a | y /= 0} -> {v:a | v = Int_rem x y} @-}
{-@ assume div :: Integral a => x:a -> y:{a | y /= 0} -> {v:a | v = Num_convert (Int_div x y)} @-}
{-@ assume mod :: Integral a => x:a -> y:{a | y /= 0} -> {v:a | v = Int_mod x y} @-}
{-@ assume quotRem :: Integral a => x:a -> y:{a | y /= 0}
                   -> ({q:a | q = Num_convert (Int_quot x y)}, {r:a | r = Int_rem x y}) @-}
{-@ assume divMod :: Integral a => x:a -> y:{a | y /= 0}
                  -> ({q:a | q = Num_convert (Int_div x y)}, {r:a | r = Int_mod x y}) @-}
{-@ assume toInteger :: Integral a => x:a -> {v:Integer | v = Num_convert x} @-}
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = case quotRem x y of (q, _) -> q
  rem x y = case quotRem x y of (_, r) -> r
  div x y = case divMod x y of (q, _) -> q
  mod x y = case divMod x y of (_, r) -> r
  divMod x y = case quotRem x y of
    (q, r) -> if r /= 0 && (r < 0) /= (y < 0) then (q - 1, r + y) else (q, r)
  {-# MINIMAL quotRem, toInteger #-}

foreign import prim "identity" intToInteger :: Int -> Integer
foreign import prim "identity" integerToInt :: Integer -> Int
foreign import prim "identity" pairToRatio :: (a, a) -> Ratio a
foreign import prim "identity" ratioToPair :: Ratio a -> (a, a)

foreign import prim "integerEqual" eqInt :: Int -> Int -> Bool
foreign import prim "integerLess" ltInt :: Int -> Int -> Bool
foreign import prim "integerAdd" plusInt :: Int -> Int -> Int
foreign import prim "integerSubtract" minusInt :: Int -> Int -> Int
foreign import prim "integerMultiply" timesInt :: Int -> Int -> Int

instance Eq Int where
  (==) = eqInt

instance Ord Int where
  (<) = ltInt
  x <= y = not (ltInt y x)
  x > y = ltInt y x
  x >= y = not (ltInt x y)

instance Num Int where
  (+) = plusInt
  (-) = minusInt
  (*) = timesInt
  abs x = if x < 0 then 0 - x else x
  signum x = if x < 0 then 0 - 1 else if x > 0 then 1 else 0
  fromInteger = integerToInt

-- * Characters

{-@ define ord c = Num_convert c @-}
foreign import prim "charToInt" ord :: Char -> Int

foreign import prim "intToChar" unsafeChr :: Int -> Char

instance Eq Char where
  x == y = ord x == ord y

instance Ord Char where
  x <= y = ord x <= ord y

-- * Enumerations

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (countBy 1 (fromEnum x))
  enumFromThen x y = map toEnum (countBy (fromEnum y - fromEnum x) (fromEnum x))
  enumFromTo x end = map toEnum (countUpTo 1 (fromEnum x) (fromEnum end))
  enumFromThenTo x y end = map toEnum (countThenTo (fromEnum x) (fromEnum y) (fromEnum end))
  {-# MINIMAL toEnum, fromEnum #-}

{-@ lazy countBy @-}
{-@ countBy :: Num a => step:a -> x:a -> {v:[a] | len v > 0} @-}
countBy :: Num a => a -> a -> [a]
countBy step x = x : countBy step (x + step)

{-@ lazy countUpTo @-}
{-@ countUpTo :: (Num a, Ord a) => step:{a | step >= 0} -> x:a -> end:a -> [{v:a | x <= v && v <= end}] @-}
countUpTo :: (Num a, Ord a) => a -> a -> a -> [a]
countUpTo step x end = if x > end then [] else x : countUpTo step (x + step) end

{-@ lazy countDownTo @-}
{-@ countDownTo :: (Num a, Ord a) => step:{a | step >= 0} -> x:a -> end:a -> [{v:a | end <= v && v <= x}] @-}
countDownTo :: (Num a, Ord a) => a -> a -> a -> [a]
countDownTo step x end = if x < end then [] else x : countDownTo step (x - step) end

{-@ countThenTo :: (Num a, Ord a) => x:a -> y:a -> end:a
                -> [{v:a | if x <= y then x <= v && v <= end else end <= v && v <= x}] @-}
countThenTo :: (Num a, Ord a) => a -> a -> a -> [a]
countThenTo x y end = if y >= x then countUpTo (y - x) x end else countDownTo (x - y) x end

-- * Semigroups and monoids

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  x <> y = sconcat (x :| [y])
  sconcat (x :| xs) = foldr (\y rest before -> before <> rest y) id xs x
  stimes n x
    | n > 0 = foldr (\_ rest -> x <> rest) x (countUpTo 1 2 n)
    | otherwise = raise "stimes: the count must be positive"
  {-# MINIMAL (<>) | sconcat #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mempty = mconcat []
  mappend = (<>)
  mconcat = foldr (<>) mempty
  {-# MINIMAL mempty | mconcat #-}

-- * Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ action = fmap (\_ -> x) action

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> action = fmap f action

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  first <*> second = liftA2 (\f x -> f x) first second
  liftA2 f first second = fmap f first <*> second
  first *> second = liftA2 (\_ y -> y) first second
  first <* second = liftA2 (\x _ -> x) first second
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return = pure

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< action = action >>= f

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some action = liftA2 (:) action (repeatedly action)
  many = repeatedly

{-@ lazy repeatedly @-}
repeatedly :: Alternative f => f a -> f [a]
repeatedly action = liftA2 (:) action (repeatedly action) <|> pure []

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)
