-- A helper with a lazy binding is checked at two types.
module SecondInstance (layout) where

columns :: Show a => [a] -> Int -> Int
columns [] _ = 0
columns (x : _) gap
  | widest > 0 = 80 `div` gap
  | otherwise = 1
  where
    widest = width x
    width y = length (show y)

layout :: Int
layout = columns [True] 2 + columns "ab" 4
