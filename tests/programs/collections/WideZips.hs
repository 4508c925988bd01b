module WideZips where

import Data.List (unzip4, unzip7, zip5, zipWith4)

{-@ blend :: reds:[Int] -> {v:[Int] | len v = len reds} -> {v:[Int] | len v = len reds} -> {v:[Int] | len v >= len reds}
          -> {v:[Int] | len v = len reds} @-}
blend :: [Int] -> [Int] -> [Int] -> [Int] -> [Int]
blend = zipWith4 (\red green blue alpha -> alpha * (red + green + blue))

firstRow :: a -> [a] -> (a, a, a, a, a)
firstRow x rest = let xs = x : rest in head (zip5 xs xs xs xs xs)

width :: [(Int, Int, Int, Int)] -> Int
width [] = 0
width boxes = case unzip4 boxes of (lefts, _, rights, _) -> maximum rights - minimum lefts

lastSunday :: (a, a, a, a, a, a, a) -> [(a, a, a, a, a, a, a)] -> a
lastSunday week later = case unzip7 (week : later) of (_, _, _, _, _, _, sundays) -> last sundays
