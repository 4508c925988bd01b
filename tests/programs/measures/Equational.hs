module Equational where

{-@ measure total :: [Int] -> Int
    total [] = 0
    total (x : xs) = x + total xs
  @-}

{-@ add :: xs:[Int] -> {v:Int | v = total xs} @-}
add :: [Int] -> Int
add [] = 0
add (x : xs) = x + add xs
