-- | `div` rounds down, `quot` rounds to zero, and `mod` has the sign of the divisor.
module DivisionSignsBroken where

{-@ floored :: {v:Int | v = 4} @-}
floored :: Int
floored = (-7) `div` (-2)
--        ^^^^^^^^^^^^^^^ error[postcondition]: v == 4

{-@ truncated :: {v:Int | v + 4 = 0} @-}
truncated :: Int
truncated = (-7) `quot` 2
--          ^^^^^^^^^^^^^ error[postcondition]: v + 4 == 0

{-@ bucket :: Int -> n:{Int | n < 0} -> {v:Int | 0 <= v} @-}
bucket :: Int -> Int -> Int
bucket key n = key `mod` n
--             ^^^^^^^^^^^ error[postcondition]: 0 <= v
