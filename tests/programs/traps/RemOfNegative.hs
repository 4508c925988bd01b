module RemOfNegative where

{-@ parity :: Int -> Nat @-}
parity :: Int -> Int
parity n = n `rem` 2
--         ^^^^^^^^^ error[postcondition]
