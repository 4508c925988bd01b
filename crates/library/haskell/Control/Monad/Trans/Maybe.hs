-- | Adds failure to a monad.
module Control.Monad.Trans.Maybe where

import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Except

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Monad m => Applicative (MaybeT m) where
  pure x = hoistMaybe (Just x)
  (<*>) = ap

instance Monad m => Monad (MaybeT m) where
  action >>= f = MaybeT (runMaybeT action >>= maybe (return Nothing) (\x -> runMaybeT (f x)))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = hoistMaybe Nothing
  first <|> second = MaybeT (runMaybeT first >>= maybe (runMaybeT second) (\x -> return (Just x)))

instance Monad m => MonadPlus (MaybeT m)

instance MonadTrans MaybeT where
  lift action = MaybeT (liftM Just action)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f action = MaybeT (f (runMaybeT action))

hoistMaybe :: Applicative m => Maybe a -> MaybeT m a
hoistMaybe outcome = MaybeT (pure outcome)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT reason action = ExceptT (fmap (maybe (Left reason) Right) (runMaybeT action))

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT action = MaybeT (fmap (either (const Nothing) Just) (runExceptT action))
