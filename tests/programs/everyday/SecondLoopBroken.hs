-- What the first loop knows of `rest` says nothing of `xs` in the second.
module SecondLoopBroken where

shares :: [Int] -> Int -> Int
shares xs n
  | n > 0 =
      let go :: Int -> Int
          go i = let rest = xs in if i <= 0 || any even rest then 0 else go (i - 1)
       in if all (> 0) xs then go n else 0
  | otherwise =
      let again :: Int -> Int
          again i = if i <= 0 then sum [100 `div` x | x <- xs] else again (i - 1)
--                                                ^ error[precondition]
       in again 3
