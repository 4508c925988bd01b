-- A constant meets a precondition, and keeps what the call tells.
module ConstantWithObligation where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

limit :: Int
limit = previous (length "abc") + 1

share :: Int -> Int
share n = n `div` limit
