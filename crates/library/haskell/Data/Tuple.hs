{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Pairs, and the instances for the unit type, tuples and functions.
module Data.Tuple (Solo (..), getSolo, fst, snd, curry, uncurry, swap) where

import GHC.Internal.Base

{-@ measure fst @-}
fst :: (a, b) -> a
fst (x, _) = x

{-@ measure snd @-}
snd :: (a, b) -> b
snd (_, y) = y

{-@ qualif First(v:a, pair:(a, b)) : (v = fst pair) @-}
{-@ qualif Second(v:b, pair:(a, b)) : (v = snd pair) @-}

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

{-@ swap :: pair:(a, b) -> {v:(b, a) | fst v = snd pair && snd v = fst pair} @-}
swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)

data Solo a = MkSolo a deriving (Eq, Ord)

getSolo :: Solo a -> a
getSolo (MkSolo x) = x

deriving instance Eq ()
deriving instance Ord ()
deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)

instance Semigroup () where
  _ <> _ = ()

instance Monoid () where
  mempty = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (x, y) <> (x', y') = (x <> x', y <> y')

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (x, y, z) <> (x', y', z') = (x <> x', y <> y', z <> z')

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance Functor ((,) w) where
  fmap f (output, x) = (output, f x)

instance Monoid w => Applicative ((,) w) where
  pure x = (mempty, x)
  (output, f) <*> (more, x) = (output <> more, f x)

instance Monoid w => Monad ((,) w) where
  (output, x) >>= f = case f x of (more, y) -> (output <> more, y)

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

instance Functor ((->) r) where
  fmap f g = \x -> f (g x)

instance Applicative ((->) r) where
  pure x = \_ -> x
  f <*> g = \x -> f x (g x)

instance Monad ((->) r) where
  g >>= f = \x -> f (g x) x
