{-# LANGUAGE GADTs, PolyKinds, TypeOperators #-}

-- | Evidence that two types are equal.
module Data.Type.Equality ((:~:) (..), sym, trans, castWith, gcastWith, TestEquality (..)) where

infix 4 :~:

data a :~: b where
  Refl :: a :~: a

instance Eq (a :~: b) where
  _ == _ = True

instance Show (a :~: b) where
  show _ = "Refl"

sym :: (a :~: b) -> (b :~: a)
sym Refl = Refl

trans :: (a :~: b) -> (b :~: c) -> (a :~: c)
trans Refl Refl = Refl

castWith :: (a :~: b) -> a -> b
castWith Refl x = x

gcastWith :: (a :~: b) -> (a ~ b => r) -> r
gcastWith Refl x = x

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)
