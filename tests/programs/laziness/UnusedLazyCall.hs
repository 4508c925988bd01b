module UnusedLazyCall where

{-@ lazy stall @-}
{-@ stall :: Int -> {v:Int | false} @-}
stall :: Int -> Int
stall n = stall n

ratio :: Int -> Int
ratio n = stall n `seq` n `div` 0
