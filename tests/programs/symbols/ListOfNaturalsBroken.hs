-- | What holds of every `[Natural]` says nothing of an `[Integer]`.
module ListOfNaturalsBroken where

import Numeric.Natural
{-@ measure total @-}
{-@ total :: [Natural] -> {v:Natural | v >= 0} @-}
total :: [Natural] -> Natural
total [] = 0
total (x:xs) = x + total xs
f :: [Natural] -> [Integer] -> Integer
f ns [a, b] | total ns > 0 = a `div` (b + 1)
--                                    ^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
f _ _ = 0
probe = f [1] [0, -1]
