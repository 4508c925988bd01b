module KnotProvesFalseMended where

{-@ anything :: Int -> {v:Int | v > 100} @-}
anything :: Int -> Int
anything n = let knot = abs n + 101 :: Int in const knot n
