-- | Monads that can run 'IO'.
module Control.Monad.IO.Class where

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO where
  liftIO action = action
