Prose is not code, even when it says `main = 1`.

> module LiterateBroken where

> {-@ next :: n:Int -> {v:Int | v > n} @-}
> next :: Int -> Int
> next n = n - 1
> --       ^^^^^ error[postcondition]
