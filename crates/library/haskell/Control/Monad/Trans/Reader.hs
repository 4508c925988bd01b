-- | Adds an environment to a monad.
module Control.Monad.Trans.Reader where

import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  first <*> second = ReaderT (\environment -> runReaderT first environment <*> runReaderT second environment)

instance Monad m => Monad (ReaderT r m) where
  action >>= f = ReaderT (\environment -> runReaderT action environment >>= \x -> runReaderT (f x) environment)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  first <|> second = ReaderT (\environment -> runReaderT first environment <|> runReaderT second environment)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (\environment -> f (runReaderT action environment))

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f action = ReaderT (\environment -> runReaderT action (f environment))

runReader :: Reader r a -> r -> a
runReader action environment = runIdentity (runReaderT action environment)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

ask :: Monad m => ReaderT r m r
ask = ReaderT return

asks, reader :: Monad m => (r -> a) -> ReaderT r m a
asks view = fmap view ask
reader = asks

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT
