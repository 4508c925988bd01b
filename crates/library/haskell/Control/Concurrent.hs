-- | Threads and channels.
module Control.Concurrent
  ( module Control.Concurrent.MVar, ThreadId, myThreadId, forkIO, killThread, threadDelay, yield
  , Chan, newChan, readChan, writeChan
  ) where

import Control.Concurrent.MVar

newtype ThreadId = ThreadId Int deriving (Eq, Ord, Show)

foreign import prim "io" myThreadId :: IO ThreadId
foreign import prim "io" forkIO :: IO () -> IO ThreadId
foreign import prim "io" killThread :: ThreadId -> IO ()
foreign import prim "io" threadDelay :: Int -> IO ()
foreign import prim "io" yield :: IO ()

data Chan a

foreign import prim "io" newChan :: IO (Chan a)
foreign import prim "io" readChan :: Chan a -> IO a
foreign import prim "io" writeChan :: Chan a -> a -> IO ()
