{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module UnbuiltValue where

{-@ data Count = Count Nat @-}
data Count = Count Int

{-@ measure amount @-}
{-@ amount :: Count -> Nat @-}
amount :: Count -> Int
amount (Count n) = n

{-@ reflect count @-}
{-@ count :: Nat -> Count @-}
count :: Int -> Count
count n = Count n

{-@ inline clipped @-}
clipped :: Int -> Int
clipped n = if n >= 0 then amount (count n) else 0

{-@ shifted :: Int -> Nat @-}
shifted :: Int -> Int
shifted n = clipped n
