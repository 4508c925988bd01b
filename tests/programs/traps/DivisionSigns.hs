module DivisionSigns where

{-@ floored :: {v:Int | v = 3} @-}
floored :: Int
floored = (-7) `div` (-2)

{-@ truncated :: {v:Int | v + 3 = 0} @-}
truncated :: Int
truncated = (-7) `quot` 2

{-@ bucket :: Int -> n:{Int | n < 0} -> {v:Int | n < v && v <= 0} @-}
bucket :: Int -> Int -> Int
bucket key n = key `mod` n
