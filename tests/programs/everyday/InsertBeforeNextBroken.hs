-- Reading the body again must not assume the caller's lazy pattern, which fails on this path.
module InsertBeforeNextBroken where

{-@ type Sorted = [Int]<{\a b -> a <= b}> @-}

{-@ insert :: Int -> Sorted -> Sorted @-}
insert :: Int -> [Int] -> [Int]
insert x [] = [x]
insert x (y : rest)
  | null rest = y : insert x rest
--                  ^^^^^^^^^^^^^ error[postcondition]
  | x == next = y : rest
  | x <= y = x : y : rest
  | otherwise = y : insert x rest
  where
    (next : _) = rest
