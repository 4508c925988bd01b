-- The lazy binding from the check at the first type says nothing at the second.
module SecondInstanceBroken (layout) where

columns :: Show a => [a] -> Int -> Int
columns [] _ = 0
columns (x : _) gap
  | widest > 0 = 80 `div` gap
--                        ^^^ error[precondition]
  | otherwise = 1
  where
    widest = width x
    width y = length (show y)

layout :: Int
layout = columns [True] 2 + columns "ab" 0
