{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module InstanceMeasure where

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
      weight (Boxed item) = weight item @-}

{-@ boxed :: () -> {v:Int | v = 1} @-}
boxed :: () -> Int
boxed _ = weigh (Boxed Item)
