module AliasCaptureMended where

{-@ type AtLeast N = {v:Int | v >= N} @-}

{-@ same :: v:Int -> AtLeast v @-}
same :: Int -> Int
same n = n + 1
