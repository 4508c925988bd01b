-- | Adds continuations to a monad.
module Control.Monad.Trans.Cont where

import Control.Monad
import Control.Monad.Trans
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f action = ContT (\continue -> runContT action (\x -> continue (f x)))

instance Applicative (ContT r m) where
  pure x = ContT (\continue -> continue x)
  (<*>) = ap

instance Monad (ContT r m) where
  action >>= f = ContT (\continue -> runContT action (\x -> runContT (f x) continue))

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\continue -> Identity (f (\x -> runIdentity (continue x))))

runCont :: Cont r a -> (a -> r) -> r
runCont action continue = runIdentity (runContT action (\x -> Identity (continue x)))

evalCont :: Cont r r -> r
evalCont action = runCont action id

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\continue -> runContT (f (\x -> ContT (\_ -> continue x))) continue)
