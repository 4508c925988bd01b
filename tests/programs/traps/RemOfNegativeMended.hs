module RemOfNegativeMended where

{-@ parity :: Nat -> Nat @-}
parity :: Int -> Int
parity n = n `rem` 2
