module Filtered where

sorted :: [Int] -> [Int]
sorted [] = []
sorted whole@(x : xs) = sorted [y | y <- xs, y <= x] ++ x : sorted [y | y <- xs, y > x]
