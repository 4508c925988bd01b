-- | Applicative functors, and choice between them.
module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), ZipList (..), (<$>), (<$), (<**>), liftA, liftA3
  , optional, asum
  ) where

import Data.Foldable (asum)
import Data.Functor.Const
import GHC.Internal.Base (Alternative (..))

infixl 4 <**>

newtype ZipList a = ZipList {getZipList :: [a]} deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  ZipList fs <*> ZipList xs = ZipList (zipWith ($) fs xs)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (\x f -> f x)

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f action = pure f <*> action

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f first second third = liftA2 f first second <*> third

optional :: Alternative f => f a -> f (Maybe a)
optional action = fmap Just action <|> pure Nothing
