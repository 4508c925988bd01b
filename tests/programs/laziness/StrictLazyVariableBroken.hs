{-# LANGUAGE Strict #-}

-- | Under `Strict`, `mean` is computed before the test.
module StrictLazyVariableBroken where

average :: Int -> Int -> Int
average total n = if n == 0 then 0 else mean
  where
    {-@ lazyvar mean @-}
    mean = total `div` n
--                     ^ error[precondition]: n /= 0
