module SortedBroken where

{-@ type Sorted a = [a]<{\x y -> x <= y}> @-}

{-@ insert :: Ord a => a -> Sorted a -> Sorted a @-}
insert :: Ord a => a -> [a] -> [a]
insert x [] = [x]
insert x (y : ys)
  | x <= y = y : x : ys
--               ^^^^^^ error[postcondition]
  | otherwise = y : insert x ys
