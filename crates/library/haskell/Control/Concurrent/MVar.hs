-- | Cells that threads share, and that may be empty.
module Control.Concurrent.MVar where

data MVar a

foreign import prim "io" newEmptyMVar :: IO (MVar a)
foreign import prim "io" newMVar :: a -> IO (MVar a)
foreign import prim "io" takeMVar :: MVar a -> IO a
foreign import prim "io" readMVar :: MVar a -> IO a
foreign import prim "io" putMVar :: MVar a -> a -> IO ()
foreign import prim "io" tryTakeMVar :: MVar a -> IO (Maybe a)
foreign import prim "io" tryReadMVar :: MVar a -> IO (Maybe a)
foreign import prim "io" tryPutMVar :: MVar a -> a -> IO Bool
foreign import prim "io" isEmptyMVar :: MVar a -> IO Bool

modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar cell f = do
  (new, result) <- takeMVar cell >>= f
  putMVar cell new
  return result

modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ cell f = takeMVar cell >>= f >>= putMVar cell

withMVar :: MVar a -> (a -> IO b) -> IO b
withMVar cell f = modifyMVar cell (\x -> fmap (\result -> (x, result)) (f x))

swapMVar :: MVar a -> a -> IO a
swapMVar cell new = modifyMVar cell (\old -> return (new, old))
