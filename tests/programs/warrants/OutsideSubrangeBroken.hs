-- | `half (n - 2)` is mentioned for every `n`, but is a `Natural` only from 2 on.
{-@ LIQUID "--reflection" @-}
module OutsideSubrangeBroken where

import Numeric.Natural
{-@ reflect half @-}
{-@ half :: n:Natural -> {v:Natural | 0 <= v && v <= n} @-}
half :: Natural -> Natural
half n = if n < 2 then 0 else 1 + half (n - 2)
g :: Natural -> Natural
g n = half n `div` n
--                 ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
probe :: Natural
probe = g 0
