module LazyVariables where

share :: Int -> Int
share n = if n == 0 then 0 else part
  where
    {-@ lazyvar part @-}
    part = 100 `div` n
