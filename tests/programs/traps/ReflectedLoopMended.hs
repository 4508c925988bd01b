{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedLoopMended where

{-@ reflect climb @-}
climb :: Int -> Int
climb n = if n <= 0 then 0 else 1 + climb (n - 1)
