{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedLoop where

{-@ reflect climb @-}
climb :: Int -> Int
climb n = 1 + climb n
--                  ^ error[termination]
