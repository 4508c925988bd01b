-- | Monoids, and wrappers that choose one for a type.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..)
  , Last (..), Alt (..), Ap (..)
  ) where

import Control.Applicative (Alternative (..))

newtype Dual a = Dual {getDual :: a} deriving (Eq, Ord, Show, Functor)
newtype Endo a = Endo {appEndo :: a -> a}
newtype All = All {getAll :: Bool} deriving (Eq, Ord, Show, Bounded)
newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Show, Bounded)
newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable)
newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Show, Bounded, Num, Functor, Foldable)
newtype First a = First {getFirst :: Maybe a} deriving (Eq, Ord, Show, Functor, Foldable)
newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Show, Functor, Foldable)
newtype Alt f a = Alt {getAlt :: f a} deriving (Functor, Applicative, Monad, Alternative)
newtype Ap f a = Ap {getAp :: f a} deriving (Functor, Applicative, Monad, Alternative)

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (\x -> f (g x))

instance Monoid (Endo a) where
  mempty = Endo id

instance Semigroup All where
  All x <> All y = All (x && y)

instance Monoid All where
  mempty = All True

instance Semigroup Any where
  Any x <> Any y = Any (x || y)

instance Monoid Any where
  mempty = Any False

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Semigroup (First a) where
  First x <> First y = First (x <|> y)

instance Monoid (First a) where
  mempty = First Nothing

instance Semigroup (Last a) where
  Last x <> Last y = Last (y <|> x)

instance Monoid (Last a) where
  mempty = Last Nothing

instance Alternative f => Semigroup (Alt f a) where
  Alt x <> Alt y = Alt (x <|> y)

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  Ap x <> Ap y = Ap (liftA2 (<>) x y)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)
