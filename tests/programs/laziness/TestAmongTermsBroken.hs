{-@ LIQUID "--ple" @-}
-- A test is read in a function that needs terms. Its lazy binding says nothing where it is unused.
module TestAmongTermsBroken where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n
  | n <= 0 = True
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
--                      ^ error[precondition]
  | otherwise = 1
