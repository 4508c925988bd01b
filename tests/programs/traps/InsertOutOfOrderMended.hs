module InsertOutOfOrderMended where

{-@ type Ascending a = [a]<{\x y -> x <= y}> @-}

{-@ place :: Ord a => a -> Ascending a -> Ascending a @-}
place :: Ord a => a -> [a] -> [a]
place x [] = [x]
place x (y : ys)
  | x <= y = x : y : ys
  | otherwise = y : place x ys
