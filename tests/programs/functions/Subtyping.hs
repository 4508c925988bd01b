module Subtyping where

{-@ twice :: (Nat -> Nat) -> Nat -> Nat @-}
twice :: (Int -> Int) -> Int -> Int
twice f = f . f

{-@ grow :: n:Int -> {v:Int | v > n} @-}
grow :: Int -> Int
grow n = n + 1

two :: Int
two = twice grow 0
