module EquationalBroken where

{-@ measure total :: [Int] -> Int
    total [] = 0
    total (x : xs) = x + total xs
  @-}

{-@ add :: xs:[Int] -> {v:Int | v = total xs} @-}
add :: [Int] -> Int
add [] = 1
--       ^ error[postcondition]
add (x : xs) = x + add xs
