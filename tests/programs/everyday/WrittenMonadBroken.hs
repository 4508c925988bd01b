-- | The written `>>` goes on after a failure.
module WrittenMonadBroken where

import Control.Applicative
import Control.Monad

newtype Lax a = Lax (Maybe a)

instance Functor Lax where
  fmap f (Lax x) = Lax (fmap f x)

instance Applicative Lax where
  pure x = Lax (Just x)
  Lax f <*> Lax x = Lax (f <*> x)

instance Alternative Lax where
  empty = Lax Nothing
  first <|> _ = first

instance Monad Lax where
  Lax x >>= rest = maybe (Lax Nothing) rest x
  _ >> rest = rest

inverse :: Int -> Lax Int
inverse n = do
  guard (n /= 0)
  pure (100 `div` n)
--                ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
