import Control.Applicative
import Control.Monad
import Control.Monad.Trans
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\ LAZILY(x, after) -> (f x, after)))

instance Monad m => Applicative (StateT s m) where
  pure x = state (\now -> (x, now))
  (<*>) = ap

instance Monad m => Monad (StateT s m) where
  action >>= f = StateT (\before -> runStateT action before >>= \ LAZILY(x, between) -> runStateT (f x) between)

instance MonadFail m => MonadFail (StateT s m) where
  fail message = lift (fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = lift mzero
  first <|> second = StateT (\before -> runStateT first before `mplus` runStateT second before)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadTrans (StateT s) where
  lift action = StateT (\now -> liftM (\x -> (x, now)) action)

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action start = liftM fst (runStateT action start)

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action start = liftM snd (runStateT action start)

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f action = StateT (\before -> f (runStateT action before))

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f action = StateT (\before -> runStateT action (f before))

runState :: State s a -> s -> (a, s)
runState action start = runIdentity (runStateT action start)

evalState :: State s a -> s -> a
evalState action start = fst (runState action start)

execState :: State s a -> s -> s
execState action start = snd (runState action start)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f = mapStateT (fmap f)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\before -> return (step before))

get :: Monad m => StateT s m s
get = gets id

gets :: Monad m => (s -> a) -> StateT s m a
gets view = state (\now -> (view now, now))

put :: Monad m => s -> StateT s m ()
put new = modify (const new)

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify step = state (\before -> ((), step before))
modify' step = get >>= \before -> put $! step before
