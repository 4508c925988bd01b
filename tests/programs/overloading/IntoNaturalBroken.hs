-- | `large` is a `Natural` only where it is forced, so it does not show that `n` is one.
module IntoNaturalBroken where

import Numeric.Natural

{-@ atLeastZero :: Int -> Nat @-}
atLeastZero :: Int -> Int
atLeastZero n = if n > 5 then fromIntegral large else n
  where
    large = fromIntegral n :: Natural
--                       ^ error[precondition]: this argument may not meet what `fromIntegral` requires: `fromIntegral n >= 0`
