{-# LANGUAGE GADTs #-}

-- | The stored dictionary may be that of `Double`, which has values between 0 and 1.
module StoredDictionaryBroken where

data Numeric a where
  Numeric :: (Num a, Ord a) => Numeric a

bucket :: Numeric a -> a -> Int
bucket Numeric x
-- error[totality]: `bucket` has no equation for some inputs
  | x <= 0 = 0
  | x >= 1 = 1
