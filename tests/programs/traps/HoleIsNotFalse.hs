module HoleIsNotFalse where

{-@ pick :: x:_ -> {v:_ | v = x} @-}
pick :: Int -> Int
pick x = x

{-@ wrong :: _ -> {v:_ | v > 0} @-}
wrong :: Int -> Int
wrong n = pick n
--        ^^^^^^ error[postcondition]
