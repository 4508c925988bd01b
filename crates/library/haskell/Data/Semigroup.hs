-- | Semigroups, and wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), Min (..), Max (..), First (..), Last (..), Dual (..), Endo (..), All (..)
  , Any (..), Sum (..), Product (..), NonEmpty (..), stimesMonoid, stimesIdempotent
  , stimesIdempotentMonoid, mtimesDefault
  ) where

import Data.Monoid hiding (First (..), Last (..))
import GHC.Internal.Base (NonEmpty (..), Semigroup (..))

newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Show, Bounded, Functor)
newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Show, Bounded, Functor)
newtype First a = First {getFirst :: a} deriving (Eq, Ord, Show, Functor)
newtype Last a = Last {getLast :: a} deriving (Eq, Ord, Show, Functor)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

instance Semigroup (First a) where
  x <> _ = x

instance Semigroup (Last a) where
  _ <> y = y

stimesMonoid, mtimesDefault, stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = mconcat (replicate (fromIntegral n) x)
mtimesDefault = stimesMonoid
stimesIdempotentMonoid n x = if n == 0 then mempty else x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent _ x = x
