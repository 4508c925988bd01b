{-# LANGUAGE FlexibleInstances, GADTs #-}
module StoredInstanceCallsArgument where

class Probe a where
  probe :: a -> Int

instance Probe (Int -> Int) where
  probe f = f 0

data Dictionary a where
  Dictionary :: Probe a => Dictionary a

vet :: Dictionary a -> a -> a
vet Dictionary x = probe x `seq` x

{-@ portion :: Pos -> Int @-}
portion :: Int -> Int
portion n = 100 `div` n

half :: Int
half = vet Dictionary (\n -> portion (max 1 n)) 2
