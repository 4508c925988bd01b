-- | Monads in which a result may depend on itself.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

foreign import prim "io" fixIO :: (a -> IO a) -> IO a

instance MonadFix IO where
  mfix = fixIO
