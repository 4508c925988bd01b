-- A test meets a precondition, and tells its caller what it found.
module TestWithObligation where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n = n > 0 && previous n < 5

share :: Int -> Int
share n
  | isSmall n = 100 `div` n
  | otherwise = 1
