{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module LambdasBroken where

{-@ reflect twice @-}
twice :: (a -> a) -> a -> a
twice f x = f (f x)

{-@ plusTwo :: n:Int -> {v:Int | v = twice (\x:Int -> x + 1) n} @-}
plusTwo :: Int -> Int
plusTwo n = n + 1
--          ^^^^^ error[postcondition]
