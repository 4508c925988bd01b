module NestedWhere where

g :: Int -> Int
g n = n * n
f :: Int -> Int
f n = case n of
    _ | j > 0 -> 1 where j = k
    _ | k <= 0 -> 2
  where k = g n
