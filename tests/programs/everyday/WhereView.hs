{-# LANGUAGE ViewPatterns #-}
module WhereView where

g :: Int -> Int
g n = n * n
f :: Int -> Int
f n = case n of { ((> k) -> True) -> 1; ((> k) -> False) -> 2 } where k = g n
