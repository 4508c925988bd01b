-- | A strict binding is evaluated before any guard.
{-# LANGUAGE BangPatterns #-}
module StrictBindingsBroken where

average :: Int -> Int -> Int
average total count
  | count == 0 = 0
  | otherwise = share
  where
    !share = total `div` count
--                       ^^^^^ error[precondition]: this argument may not meet what `div` requires: `count /= 0`
