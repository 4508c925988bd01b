{-# LANGUAGE PolyKinds #-}

-- | A value that stands for a type.
module Data.Proxy (Proxy (..), asProxyTypeOf) where

data Proxy t = Proxy deriving (Eq, Ord, Show, Read, Enum, Bounded, Functor, Foldable, Traversable)

instance Semigroup (Proxy t) where
  _ <> _ = Proxy

instance Monoid (Proxy t) where
  mempty = Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf = const
