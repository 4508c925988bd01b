module LetGuard where

g :: Int -> Int
g n = n * n
f :: Int -> Int
f n | let j = k, j > 0 = 1 | k <= 0 = 2 where k = g n
