-- | The local signature in the second equation is not met.
module LocalSpecInLaterEquationBroken where

{-@ clamp :: Bool -> Int -> Int @-}
clamp :: Bool -> Int -> Int
clamp True first = first
clamp False second = above
  where
    {-@ above :: {v:Int | v > second} @-}
    above = second - 1
--          ^^^^^^^^^^ error[postcondition]: v > second
