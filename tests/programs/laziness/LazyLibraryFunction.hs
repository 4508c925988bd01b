module LazyLibraryFunction where

import Control.Exception
probe :: Int
probe = case scanl (+) 0 (throw Overflow :: [Int]) of { (_:_) -> 1 `div` 2; [] -> 0 }
