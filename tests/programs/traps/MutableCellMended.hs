module MutableCellMended where

import Data.IORef

{-@ reset :: IORef Nat -> IO () @-}
reset :: IORef Int -> IO ()
reset cell = writeIORef cell 0

{-@ stored :: IO Nat @-}
stored :: IO Int
stored = do
  cell <- newIORef 1
  reset cell
  readIORef cell
