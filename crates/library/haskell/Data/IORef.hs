-- | Mutable cells. A cell is invariant: whatever is written must meet its one refinement.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef
  , atomicModifyIORef', atomicWriteIORef
  ) where

data IORef a

foreign import prim "io" newIORef :: a -> IO (IORef a)
foreign import prim "io" readIORef :: IORef a -> IO a
foreign import prim "io" writeIORef :: IORef a -> a -> IO ()
foreign import prim "io" sameCell :: IORef a -> IORef a -> Bool

instance Eq (IORef a) where
  (==) = sameCell

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef cell f = readIORef cell >>= \x -> writeIORef cell (f x)
modifyIORef' cell f = readIORef cell >>= \x -> writeIORef cell $! f x

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef cell f = do
  (new, result) <- fmap f (readIORef cell)
  writeIORef cell new
  return result
atomicModifyIORef' = atomicModifyIORef

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
