-- The refinement of a local loop is inferred.
module Locals (sumTo) where

{-@ sumTo :: Nat -> Nat @-}
sumTo :: Int -> Int
sumTo n = go n 0
  where
    go :: Int -> Int -> Int
    go k total
      | k <= 0 = total
      | otherwise = go (k - 1) (total + k)
