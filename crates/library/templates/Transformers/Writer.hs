import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ LAZILY(x, output) -> (f x, output)))

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT first <*> WriterT second = WriterT (liftA2 (\ LAZILY(f, output) LAZILY(x, more) -> (f x, output <> more)) first second)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= f = WriterT $ do
    LAZILY(x, output) <- runWriterT action
    LAZILY(y, more) <- runWriterT (f x)
    return (y, output <> more)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (liftM (\x -> (x, mempty)) action)

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = liftM snd (runWriterT action)

mapWriterT :: (m (a, w) -> n (b, u)) -> WriterT w m a -> WriterT u n b
mapWriterT f action = WriterT (f (runWriterT action))

runWriter :: Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: ((a, w) -> (b, u)) -> Writer w a -> Writer u b
mapWriter f = mapWriterT (fmap f)

writer :: Monad m => (a, w) -> WriterT w m a
writer outcome = WriterT (return outcome)

tell :: Monad m => w -> WriterT w m ()
tell output = writer ((), output)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view = mapWriterT (liftM (\ LAZILY(x, output) -> ((x, view output), output)))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (liftM (\ LAZILY(LAZILY(x, edit), output) -> (x, edit output)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor edit = mapWriterT (liftM (\ LAZILY(x, output) -> (x, edit output)))
