-- Preconditions are assumed by a function and owed by its callers.
module Contracts where

{-@ clamp :: low:Int -> high:{Int | low <= high} -> Int -> {v:Int | low <= v && v <= high} @-}
clamp :: Int -> Int -> Int -> Int
clamp low high x
  | x < low = low
  | x > high = high
  | otherwise = x

{-@ percent :: Int -> {v:Nat | v <= 100} @-}
percent :: Int -> Int
percent x = clamp 0 100 x
