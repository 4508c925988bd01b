-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity where

import Control.Monad.Trans

newtype IdentityT m a = IdentityT {runIdentityT :: m a} deriving (Functor, Applicative, Monad, MonadIO)

instance MonadTrans IdentityT where
  lift = IdentityT

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f action = IdentityT (f (runIdentityT action))
