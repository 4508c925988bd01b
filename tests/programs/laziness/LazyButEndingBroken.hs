-- The promise of a `lazy` function counts unevaluated if it ends, or if its type has a value.
module LazyButEndingBroken where

import qualified Data.Set as Set

{-@ type Sorted a = [a]<{\x y -> x <= y}> @-}

{-@ lazy merge @-}
{-@ merge :: xs:Sorted a -> ys:Sorted a -> {v:Sorted a | listElts v == Set.union (listElts xs) (listElts ys)} @-}
merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = merge xs []
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
--           ^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `merge` may not satisfy
  | otherwise = y : merge (x : xs) ys
--              ^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `merge` may not satisfy

{-@ type Bits N = {v:[{b:Int | 0 <= b && b <= 1}]<{\x y -> x < y}> | len v == N} @-}

{-@ lazy bits @-}
{-@ bits :: n:Nat -> Bits n @-}
bits :: Int -> [Int]
bits n = bits n

{-@ stored :: [Bits 3] @-}
stored :: [[Int]]
stored = [bits 3]
--        ^^^^^^ error[precondition]: this may not return, yet `len v == 3` would be assumed of it before it is evaluated
