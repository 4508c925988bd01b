{-# LANGUAGE FlexibleInstances, IncoherentInstances, MultiParamTypeClasses, TypeFamilies #-}
-- | `isOne` keeps the general instance at a list, where the head of the other one matches too.
module ExcludedInstanceBroken where

class Tag a r where
  tag :: a -> r -> Int

instance a ~ b => Tag a [b] where
  {-@ tag :: a -> [b] -> {v:Int | v = 1} @-}
  tag _ _ = 1

instance a ~ b => Tag a b where
  tag _ _ = 2

isOne :: a -> Bool
isOne x = tag x x == 1

{-@ atList :: {v:Bool | v} @-}
atList :: Bool
atList = isOne "a"
--       ^^^^^^^^^ error[postcondition]
