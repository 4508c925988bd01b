-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)} deriving (Functor, Foldable, Traversable)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure x = Compose (pure (pure x))
  Compose first <*> Compose second = Compose (liftA2 (<*>) first second)
