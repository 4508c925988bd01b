-- An error that does not contain the words is not excused.
{-@ LIQUID "--expect-error-containing=Termination Error" @-}
-- error[expected-error]
module ContainingBroken where

{-@ negative :: Nat @-}
negative :: Int
negative = 1 - 2
--         ^^^^^ error[postcondition]
