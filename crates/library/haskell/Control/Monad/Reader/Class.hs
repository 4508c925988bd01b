{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | The class of monads with an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import Control.Monad.Trans.Reader (ReaderT (..), withReaderT)
import Control.Monad.Trans.State (StateT, mapStateT)
import Control.Monad.Trans.Writer (WriterT, mapWriterT)

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader view = fmap view ask
  {-# MINIMAL (ask | reader), local #-}

instance MonadReader r ((->) r) where
  ask = id
  local f action = \environment -> action (f environment)

instance Monad m => MonadReader r (ReaderT r m) where
  ask = ReaderT return
  local = withReaderT

instance MonadReader r m => MonadReader r (StateT s m) where
  ask = lift ask
  local f = mapStateT (local f)

instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where
  ask = lift ask
  local f = mapWriterT (local f)

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local f = mapExceptT (local f)

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local f = mapMaybeT (local f)

asks :: MonadReader r m => (r -> a) -> m a
asks = reader
