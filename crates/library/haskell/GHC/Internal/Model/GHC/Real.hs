{-@ LIQUID "--no-termination" @-}

-- | Powers by squaring, which rounds as the real function does.
module GHC.Internal.Model.GHC.Real where

import GHC.Internal.Base (raise)
import Prelude hiding ((^))

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n < 0 = raise "Negative exponent"
  | n == 0 = 1
  | otherwise = squaring x (toInteger n) id

-- | The last argument multiplies by the powers that have been set aside.
squaring :: Num a => a -> Integer -> (a -> a) -> a
squaring x n rest
  | n == 1 = rest x
  | n `rem` 2 == 0 = squaring (x * x) (n `quot` 2) rest
  | otherwise = let aside = rest x in squaring (x * x) (n `quot` 2) (* aside)
