{-# LANGUAGE GADTs #-}
module Weights where

{-@ class measure weight :: a -> Int @-}

data Box = Box

{-@ data Bag where
      Bag :: {v:Bag | weight v = 1} @-}
data Bag where
  Bag :: Bag
