module InsertOutOfOrder where

{-@ type Ascending = [Int]<{\x y -> x <= y}> @-}

{-@ place :: Int -> Ascending -> Ascending @-}
place :: Int -> [Int] -> [Int]
place x [] = [x]
place x (y : ys)
  | x >= y = x : y : ys
--               ^^^^^^ error[postcondition]
  | otherwise = [x]
