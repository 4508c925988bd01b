-- A call of a callback that is never evaluated hands nothing over, so the assumption does not cover it.
module UnforcedCallbackBroken where

{-@ assume scaled :: (x:Nat -> {v:Nat | v <= x}) -> Int -> Nat @-}
scaled :: (Int -> Int) -> Int -> Int
scaled shrink n = let small = shrink n in pick (n >= 0) small (abs (100 `div` (n + 1)))
--                                   ^ error[precondition]

pick :: Bool -> a -> a -> a
pick test yes no = if test then yes else no
