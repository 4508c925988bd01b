{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module OutsideTheDomainBroken where

{-@ reflect steps @-}
{-@ steps :: Nat -> Int @-}
steps :: Int -> Int
steps n
  | n == 0 = 0
  | n == -1 = 1 + steps n
  | otherwise = 1 + steps (n - 1)

{-@ two :: {steps (0 - 1) == 2} @-}
two :: ()
two = ()
--    ^^ error[postcondition]
