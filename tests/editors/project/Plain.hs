module Plain where

first :: [a] -> a
first (x : _) = x
