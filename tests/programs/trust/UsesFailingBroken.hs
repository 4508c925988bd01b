module UsesFailingBroken where

{-@ fail wrong @-}
{-@ wrong :: Nat @-}
wrong :: Int
wrong = -1

other :: Int
other = wrong
-- error[precondition]
