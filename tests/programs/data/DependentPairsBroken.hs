module DependentPairsBroken where

{-@ ordered :: Int -> Int -> (low :: Int, {high:Int | low <= high}) @-}
ordered :: Int -> Int -> (Int, Int)
ordered x y = if x <= y then (x, y) else (x, y)
--                                           ^ error[postcondition]
