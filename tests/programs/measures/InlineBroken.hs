module InlineBroken where

{-@ inline between @-}
between :: Int -> Int -> Int -> Bool
between low high n = low <= n && n <= high

{-@ digit :: Int -> {v:Int | between 0 9 v} @-}
digit :: Int -> Int
digit n = n `mod` 11
--        ^^^^^^^^^^ error[postcondition]
