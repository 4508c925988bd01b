module FilteredBroken where

sorted :: [Int] -> [Int]
sorted [] = []
sorted whole@(x : xs) = sorted [y | y <- whole, y <= x] ++ x : sorted [y | y <- xs, y > x]
--                             ^^^^^^^^^^^^^^^^^^^^^^^^ error[termination]
