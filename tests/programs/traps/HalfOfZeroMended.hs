module HalfOfZeroMended where

{-@ half :: n:Pos -> {v:Int | v < n} @-}
half :: Int -> Int
half n = n `div` 2
