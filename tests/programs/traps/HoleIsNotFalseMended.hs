module HoleIsNotFalseMended where

{-@ pick :: x:_ -> {v:_ | v = x} @-}
pick :: Int -> Int
pick x = x

{-@ right :: {n:_ | n > 0} -> {v:_ | v > 0} @-}
right :: Int -> Int
right n = pick n
