module PlusNegative where

{-@ f :: Nat -> Int @-}
f :: Int -> Int
f n = if n == 0 then 0 else f (n + (-1))
