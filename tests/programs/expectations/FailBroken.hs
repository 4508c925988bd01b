-- A function marked `fail` must have an error, and excuses no other.
module FailBroken where

{-@ fail positive @-}
{-@ positive :: Nat @-}
positive :: Int
positive = 2 - 1
-- error[expected-error]

{-@ negative :: Nat @-}
negative :: Int
negative = 1 - 2
--         ^^^^^ error[postcondition]
