-- | Mutable cells. A cell is invariant: whatever is written must meet its one refinement.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef
  , atomicModifyIORef', atomicWriteIORef
  ) where

data IORef a

foreign import prim "newCell" newIORef :: a -> IO (IORef a)
foreign import prim "readCell" readIORef :: IORef a -> IO a
foreign import prim "writeCell" writeIORef :: IORef a -> a -> IO ()
foreign import prim "integerEqual" sameCell :: IORef a -> IORef a -> Bool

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
atomicModifyIORef' cell f = atomicModifyIORef cell f >>= \result -> readIORef cell >>= \new -> new `seq` result `seq` return result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
