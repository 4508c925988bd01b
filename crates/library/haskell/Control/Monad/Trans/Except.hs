-- | Adds failure with a reason to a monad.
module Control.Monad.Trans.Except where

import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Monad m => Applicative (ExceptT e m) where
  pure x = except (Right x)
  (<*>) = ap

instance Monad m => Monad (ExceptT e m) where
  action >>= f = ExceptT (runExceptT action >>= \outcome -> runExceptT (either throwE f outcome))

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \reason -> withExceptT (reason <>) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (liftM Right action)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

mapExceptT :: (m (Either e a) -> n (Either f b)) -> ExceptT e m a -> ExceptT f n b
mapExceptT f action = ExceptT (f (runExceptT action))

withExceptT :: Functor m => (e -> f) -> ExceptT e m a -> ExceptT f m a
withExceptT f = mapExceptT (fmap (either (\reason -> Left (f reason)) Right))

runExcept :: Except e a -> Either e a
runExcept action = runIdentity (runExceptT action)

mapExcept :: (Either e a -> Either f b) -> Except e a -> Except f b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> f) -> Except e a -> Except f a
withExcept = withExceptT

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

throwE :: Monad m => e -> ExceptT e m a
throwE reason = except (Left reason)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT f m a) -> ExceptT f m a
catchE action recover = ExceptT (runExceptT action >>= either (\reason -> runExceptT (recover reason)) (\x -> return (Right x)))
