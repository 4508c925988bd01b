module LocalSignatures where

above :: Int -> Int
above limit = next limit
  where
    {-@ next :: {n:Int | n >= limit} -> {v:Int | v > limit} @-}
    next n = n + 1
