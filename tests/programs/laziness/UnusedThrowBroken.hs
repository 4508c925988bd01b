-- | The `throw` is never forced, so the division is reached.
module UnusedThrowBroken where

import Control.Exception (ArithException (..), throw)

share :: Int -> Int
share n = let checked = if n == 0 then throw DivideByZero else () in 100 `div` n
--                                                                             ^ error[precondition]: n /= 0
