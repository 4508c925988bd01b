{-@ LIQUID "--reflection" @-}
module OutsideSubrange where

import Numeric.Natural
{-@ reflect half @-}
{-@ half :: n:Natural -> {v:Natural | 0 <= v && v <= n} @-}
half :: Natural -> Natural
half n = if n < 2 then 0 else 1 + half (n - 2)
g :: Natural -> Natural
g n = half n `div` (n + 1)
probe :: Natural
probe = g 0
