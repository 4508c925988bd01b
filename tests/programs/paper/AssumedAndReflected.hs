-- | Reflecting a function keeps its assumed specification.
module AssumedAndReflected where

{-@ reflect cost @-}
{-@ assume cost :: [Int] -> Nat @-}
cost :: [Int] -> Int
cost [] = 0
cost (x : xs) = x + cost xs

{-@ bill :: [Int] -> Nat @-}
bill :: [Int] -> Int
bill xs = cost xs + 1
