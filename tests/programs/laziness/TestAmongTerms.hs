{-@ LIQUID "--ple" @-}
-- A test is read in a function that needs terms. It passes only for a positive number.
module TestAmongTerms where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n
  | n <= 0 = False
  | otherwise = before < 5
  where
    before = previous n

{-@ reflect double @-}
double :: Int -> Int
double n = n + n

{-@ share :: n:Int -> {m:Int | m == double n} -> Int @-}
share :: Int -> Int -> Int
share n m
  | isSmall n = m `div` n
  | otherwise = 1
