{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Only a cycle of calls that avoids the `lazy` function needs a metric.
module ThroughLazyBroken where

{-@ lazy steps @-}
{-@ reflect steps @-}
steps :: Int -> Int
steps n = if n <= 1 then 0 else 1 + next n

{-@ reflect next @-}
next :: Int -> Int
next n = if n `mod` 2 == 0 then halve n else triple n
--                                                  ^ error[termination]: this call of `triple` may not terminate, as its metric may not decrease; tried `[n, 0]`

{-@ reflect halve @-}
halve :: Int -> Int
halve n = steps (n `div` 2)

{-@ reflect triple @-}
triple :: Int -> Int
triple n = next (n + 2) + 1
--               ^^^^^ error[termination]: this call of `next` may not terminate
