{-@ LIQUID "--bscope" @-}
module OwnName where

{-@ type AtMost N = {v:Int | v <= N} @-}

{-@ half :: n:AtMost {2 * n} -> Nat @-}
half :: Int -> Int
half n = n `div` 2

two :: Int
two = half 4
