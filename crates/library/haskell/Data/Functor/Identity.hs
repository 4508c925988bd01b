-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

newtype Identity a = Identity {runIdentity :: a}
  deriving (Eq, Ord, Bounded, Num, Functor, Foldable, Traversable)

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showParen (precedence > 10) (\rest -> "Identity " ++ showsPrec 11 x rest)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= f = f x

instance Semigroup a => Semigroup (Identity a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (Identity a) where
  mempty = Identity mempty
