module MutableCell where

import Data.IORef

spoil :: IORef Int -> IO ()
spoil cell = writeIORef cell (-1)

{-@ stored :: IO Nat @-}
stored :: IO Int
stored = do
  cell <- newIORef 1
  spoil cell
  readIORef cell
-- error[postcondition]
