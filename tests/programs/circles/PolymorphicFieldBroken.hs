{-# LANGUAGE RankNTypes #-}

-- | A field that takes a dictionary is built anew at each use, so it is no smaller than its owner.
module PolymorphicFieldBroken where

class Default a where
  def :: a

data Layer = Layer (forall a. Default a => a)

instance Default Layer where
  def = Layer def
-- warning[unsupported]: `def` is not checked in full: it may call itself through its class

{-@ peel :: Layer -> {v:Int | false} @-}
peel :: Layer -> Int
peel (Layer inner) = peel inner
--                   ^^^^^^^^^^ error[termination]: `peel` may not terminate: no argument is known to get smaller here

{-@ level :: Int -> Nat @-}
level :: Int -> Int
level n = let unused = peel def in n
