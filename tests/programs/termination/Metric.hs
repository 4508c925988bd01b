module Metric where

{-@ range :: low:Int -> high:Int -> [Int] / [high - low] @-}
range :: Int -> Int -> [Int]
range low high
  | low < high = low : range (low + 1) high
  | otherwise = []
