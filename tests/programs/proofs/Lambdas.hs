{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module Lambdas where

{-@ reflect twice @-}
twice :: (a -> a) -> a -> a
twice f x = f (f x)

{-@ plusTwo :: n:Int -> {v:Int | v = twice (\x:Int -> x + 1) n} @-}
plusTwo :: Int -> Int
plusTwo n = n + 2
