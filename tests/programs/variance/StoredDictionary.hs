{-# LANGUAGE GADTs #-}
module StoredDictionary where

data Numeric a where
  Numeric :: (Num a, Ord a) => Numeric a

bucket :: Numeric a -> a -> Int
bucket Numeric x
  | x <= 0 = 0
  | x > 0 = 1
