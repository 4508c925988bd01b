module Qualifiers where

{-@ qualif Tripled(v:Int, n:Int) : v = 3 * n @-}

{-@ gap :: Nat -> {v:Int | v = 0} @-}
gap :: Int -> Int
gap n = difference
  where
    difference = counted - 3 * n
    counted = count n
    count :: Int -> Int
    count k = if k <= 0 then k + k + k else 3 + count (k - 1)
