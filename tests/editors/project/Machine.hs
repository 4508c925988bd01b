module Machine where

import Stack

{-@ add :: {s:Stack | depth s >= 2} -> {v:Stack | depth v = depth s - 1} @-}
add :: Stack -> Stack
add s = Push (top s + top rest) (pop rest)
  where
    rest = pop s

{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2

{-@ assume square :: Int -> Nat @-}
square :: Int -> Int
square x = x * x
