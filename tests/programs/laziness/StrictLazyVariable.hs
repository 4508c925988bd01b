{-# LANGUAGE Strict #-}
module StrictLazyVariable where

average :: Int -> Int -> Int
average total n = if n == 0 then 0 else mean
  where
    {-@ lazyvar mean @-}
    mean = total `div` max 1 n
