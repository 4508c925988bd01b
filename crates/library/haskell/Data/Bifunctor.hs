-- | Functors of two arguments.
module Data.Bifunctor (Bifunctor (..)) where

import Data.Functor.Const

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c
  bimap f g both = first f (second g both)
  first f = bimap f id
  second = bimap id
  {-# MINIMAL bimap | first, second #-}

instance Bifunctor (,) where
  bimap f g (x, y) = (f x, g y)

instance Bifunctor ((,,) x) where
  bimap f g (x, y, z) = (x, f y, g z)

instance Bifunctor Either where
  bimap f g = either (\x -> Left (f x)) (\y -> Right (g y))

instance Bifunctor Const where
  bimap f _ (Const x) = Const (f x)
