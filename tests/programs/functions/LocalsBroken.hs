-- Nothing is inferred that does not hold.
module LocalsBroken (sumTo) where

{-@ sumTo :: Nat -> Nat @-}
sumTo :: Int -> Int
sumTo n = go n 0
--        ^^^^^^ error[postcondition]
  where
    go :: Int -> Int -> Int
    go k total
      | k <= 0 = total
      | otherwise = go (k - 1) (total - k)
