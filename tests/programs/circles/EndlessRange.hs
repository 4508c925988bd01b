module EndlessRange where

total :: Integer -> Integer
total n = go [n .. 100]
  where
    go [] = 0
    go (x : xs) = x + go xs
