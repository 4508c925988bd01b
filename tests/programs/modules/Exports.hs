module Exports (half) where

-- Unexported, its callers are all known, so what it requires is inferred.
split :: Int -> Int -> Int
split parts whole = whole `div` parts

half :: Int -> Int
half = split 2
