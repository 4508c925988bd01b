-- | `stall n` is never forced, so the division is reached.
module UnusedLazyCallBroken where

{-@ lazy stall @-}
{-@ stall :: Int -> {v:Int | false} @-}
stall :: Int -> Int
stall n = stall n

ratio :: Int -> Int
ratio n = let unused = stall n in n `div` 0
--                                        ^ error[precondition]
