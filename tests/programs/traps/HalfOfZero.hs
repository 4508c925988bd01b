module HalfOfZero where

{-@ half :: n:Nat -> {v:Int | v < n} @-}
half :: Int -> Int
half n = n `div` 2
--       ^^^^^^^^^ error[postcondition]
