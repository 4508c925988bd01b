{-# LANGUAGE FlexibleInstances #-}

-- | The instance calls the function that `vet` is given, outside its precondition.
module InstanceCallsArgumentBroken where

class Probe t where
  probe :: t -> Bool

instance Probe (Int -> Int) where
  probe f = f 0 >= 0

vet :: Probe t => t -> Maybe t
vet t = if probe t then Just t else Nothing

{-@ portion :: Pos -> Int @-}
portion :: Int -> Int
portion n = 100 `div` n

{-@ vetted :: () -> Maybe (Pos -> Int) @-}
vetted :: () -> Maybe (Int -> Int)
vetted _ = vet portion
--             ^^^^^^^ error[postcondition]
