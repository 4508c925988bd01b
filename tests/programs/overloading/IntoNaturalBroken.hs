-- | `large` is a `Natural` only where it is forced, so it does not show that `n` is one.
module IntoNaturalBroken where

import Numeric.Natural

{-@ atLeastZero :: Int -> Nat @-}
atLeastZero :: Int -> Int
atLeastZero n = if n > 5 then fromIntegral large else n
--                                                    ^ error[postcondition]: the result of `atLeastZero` may not satisfy `v >= 0`
  where
    large = fromIntegral n :: Natural
