{-# LANGUAGE PolyKinds #-}

-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

newtype Const a b = Const {getConst :: a} deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x <> y)

instance Semigroup a => Semigroup (Const a b) where
  Const x <> Const y = Const (x <> y)

instance Monoid a => Monoid (Const a b) where
  mempty = Const mempty
