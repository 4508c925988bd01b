-- | The second equation of `weight` is contradictory, and lies outside its precondition.
module MeasureDomainBroken where

{-@ measure weight @-}
{-@ weight :: {xs:[Int] | len xs = 0} -> Int @-}
weight :: [Int] -> Int
weight [] = 0
weight (x : xs) = 1 + weight (x : xs)

{-@ score :: xs:[Int] -> {v:Int | v = weight xs && v = 0} @-}
score :: [Int] -> Int
score [] = 0
score (_ : _) = 7
--              ^ error[postcondition]: v == weight xs
