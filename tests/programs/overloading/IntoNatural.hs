module IntoNatural where

import Numeric.Natural

{-@ atLeastZero :: Int -> {v:Integer | v >= 0} @-}
atLeastZero :: Int -> Integer
atLeastZero n = if n > 5 then toInteger large else 0
  where
    large = fromIntegral (max 0 n) :: Natural
