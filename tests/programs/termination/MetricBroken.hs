module MetricBroken where

{-@ range :: low:Int -> high:Int -> [Int] / [high] @-}
range :: Int -> Int -> [Int]
range low high
  | low < high = low : range (low + 1) high
--                                     ^^^^ error[termination]
  | otherwise = []
