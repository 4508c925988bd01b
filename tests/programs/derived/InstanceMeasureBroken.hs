{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | The derived `weigh` returns the weight of the item, not that of the box.
module InstanceMeasureBroken where

{-@ class measure weight :: a -> Int @-}

class Weighed a where
  {-@ weigh :: x:a -> {v:Int | v = weight x} @-}
  weigh :: a -> Int

data Item = Item
{-@ instance measure weight :: Item -> Int
      weight Item = 1 @-}
instance Weighed Item where
  weigh Item = 1

newtype Boxed = Boxed Item deriving Weighed
{-@ instance measure weight :: Boxed -> Int
      weight (Boxed item) = 2 @-}

{-@ boxed :: () -> {v:Int | v = 2} @-}
boxed :: () -> Int
boxed _ = weigh (Boxed Item)
--        ^^^^^ error[precondition]: the derived `Weighed` instance of `Boxed` may break `v == weight x`
