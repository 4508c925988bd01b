-- A constant that misses a precondition hides no error of its user.
module ConstantWithObligationBroken where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

limit :: Int
limit = const 0 (previous (length ""))
--                         ^^^^^^^^^ error[precondition]: this argument may not meet what `previous` requires: `n > 0`

share :: Int -> Int
share n = n `div` limit
--                ^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
