module LazyBroken where

from :: Int -> [Int]
from n = n : from (n + 1)
--                 ^^^^^ error[termination]
