module UndefinedVoid where

import Data.Void
g :: Void -> Int
g x = let _u = (absurd x :: Int) in 1 `div` 0
probe = 0
probe :: Int
