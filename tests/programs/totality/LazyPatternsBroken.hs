module LazyPatternsBroken where

largest :: Int -> Int
largest n = x
  where
    (x : _) = replicate n 0
--   ^^^^^ error[totality]
