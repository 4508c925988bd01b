module UndefinedElements where

import Data.Array
probe :: Int
probe = case elems (listArray (0, 1 :: Int) ([] :: [Int])) of { [] -> 0; (x:_) -> 1 `div` 2 }
