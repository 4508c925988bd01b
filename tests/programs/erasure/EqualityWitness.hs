{-# LANGUAGE GADTs #-}
module EqualityWitness where

data Alike a b where
  Alike :: a -> Alike a a

convert :: Alike a b -> a -> b
convert (Alike _) x = x

{-@ natural :: Nat -> Nat @-}
natural :: Int -> Int
natural n = convert (Alike 1) n
