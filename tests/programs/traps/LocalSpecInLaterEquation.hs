module LocalSpecInLaterEquation where

{-@ clamp :: Bool -> Int -> Int @-}
clamp :: Bool -> Int -> Int
clamp True first = first
clamp False second = above
  where
    {-@ above :: {v:Int | v > second} @-}
    above = second + 1
