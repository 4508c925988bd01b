-- | The private `vet9` feeds the sink through the stored dictionary.
{-# LANGUAGE FlexibleInstances, GADTs, LambdaCase #-}
module PrivateDictionaryUserBroken (entry) where

{-@ share5 :: {v:Int | v >= 2} -> Int @-}
share5 :: Int -> Int
share5 k = 100 `div` (k - 1)

data Sink6 a = Sink6 (Source6 a -> Int) | Idle6
data Source6 a = Source6 a | Pair6 a Int

fill6 :: (a -> Int) -> Sink6 a
fill6 f = Sink6 (\case { Source6 y -> f y; Pair6 y _ -> f y })
drain6 :: Sink6 a -> a -> Int
drain6 (Sink6 f) y = f (Source6 y)
drain6 Idle6 _ = 0

class Probe9 a where
  probe9 :: a -> Int
instance Probe9 (Sink6 Int) where
  probe9 y = (\w7 -> (\f -> f (1 :: Int) :: Int) (drain6 w7)) y
data Dictionary9 a where
  Dictionary9 :: Probe9 a => Dictionary9 a

vet9 :: Dictionary9 a -> a -> a
vet9 Dictionary9 y = probe9 y `seq` y

{-@ entry :: Int -> Int -> Int @-}
entry :: Int -> Int -> Int
entry n m
  | n >= 2 = (drain6 (vet9 Dictionary9 ((fill6 share5) :: (Sink6 Int)))) (if True then n else (1 :: Int))
--                                             ^^^^^^ error[precondition]: `fill6` may give `share5` an argument that does not meet what it requires: `v >= 2`
  | otherwise = 2

