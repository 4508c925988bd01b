-- The body is read again at a recursive call, which comes before the use of a lazy pattern.
module InsertBeforeNext where

{-@ type Sorted = [Int]<{\a b -> a <= b}> @-}

{-@ insert :: Int -> Sorted -> Sorted @-}
insert :: Int -> [Int] -> [Int]
insert x [] = [x]
insert x (y : rest)
  | x <= y = x : y : rest
  | null rest = y : insert x rest
  | x == next = y : rest
  | otherwise = y : insert x rest
  where
    (next : _) = rest
