{-# LANGUAGE FlexibleInstances #-}
module InstanceCallsArgument where

class Probe t where
  probe :: t -> Bool

instance Probe (Int -> Int) where
  probe f = f 0 >= 0

vet :: Probe t => t -> Maybe t
vet t = if probe t then Just t else Nothing

{-@ portion :: Int -> Int @-}
portion :: Int -> Int
portion n = if n > 0 then 100 `div` n else 0

{-@ vetted :: () -> Maybe (Pos -> Int) @-}
vetted :: () -> Maybe (Int -> Int)
vetted _ = vet portion
