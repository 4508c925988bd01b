{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Only a cycle of calls that avoids the `lazy` function needs a metric.
module ThroughLazy where

{-@ lazy steps @-}
{-@ reflect steps @-}
steps :: Int -> Int
steps n = if n <= 1 then 0 else 1 + next n

{-@ reflect next @-}
next :: Int -> Int
next n = if n `mod` 2 == 0 then halve n else triple n

{-@ reflect halve @-}
halve :: Int -> Int
halve n = steps (n `div` 2)

{-@ reflect triple @-}
triple :: Int -> Int
triple n = halve (3 * n + 1) + 1
