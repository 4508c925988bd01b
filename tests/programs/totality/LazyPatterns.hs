module LazyPatterns where

largest :: Int -> Int
largest n = x
  where
    (x : _) = n : replicate n 0
