module Clamp where

clamp :: Int -> Int
clamp n = if n < 0 then 0 else n
