{-# LANGUAGE RankNTypes #-}
module PolymorphicField where

class Default a where
  def :: a

data Layer = Core | Layer (forall a. Default a => a)

instance Default Layer where
  def = Core

{-@ peel :: Layer -> Nat @-}
peel :: Layer -> Int
peel Core = 0
peel (Layer inner) = case inner of
  Core -> 1
  Layer _ -> 2

{-@ level :: Int -> Nat @-}
level :: Int -> Int
level n = peel (Layer def)
