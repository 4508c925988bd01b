module Comprehensions where

shares :: Int -> [Int] -> [Int]
shares whole counts = [whole `div` count | count <- counts, count /= 0]
