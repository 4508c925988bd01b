module Predicates where

import Data.List (find)

inverses :: [Int] -> [Int]
inverses = map (100 `div`) . filter (/= 0)

{-@ leading :: [Int] -> [Pos] @-}
leading :: [Int] -> [Int]
leading xs = takeWhile (\x -> x > 0) xs

{-@ firstPositive :: [Int] -> Maybe Pos @-}
firstPositive :: [Int] -> Maybe Int
firstPositive xs = find (> 0) xs

{-@ evens :: [Int]<{\x y -> x <= y}> -> [Int]<{\x y -> x <= y}> @-}
evens :: [Int] -> [Int]
evens xs = filter even (dropWhile odd xs)
