module UnusedThrow where

import Control.Exception (ArithException (..), throw)

share :: Int -> Int
share n = let checked = if n == 0 then throw DivideByZero else () in checked `seq` 100 `div` n
