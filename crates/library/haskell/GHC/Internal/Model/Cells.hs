{-# LANGUAGE RankNTypes #-}
{-@ LIQUID "--no-termination" @-}

-- | Mutable vectors, each of which is a list of cells at run time. A slice shares its cells.
module GHC.Internal.Model.Cells where

import Control.Monad.ST
import Data.IORef
import GHC.Internal.Base (raise)
import GHC.Internal.Model.Core
import Prelude hiding (read, replicate)

slice :: Int -> Int -> [IORef a] -> [IORef a]
slice start n cells
  | start < 0 || n < 0 || start + n > listLength cells = raise "invalid slice"
  | otherwise = take n (drop start cells)

generateM :: Int -> (Int -> IO a) -> IO [IORef a]
generateM n f = from 0
  where
    from i
      | i >= n = return []
      | otherwise = f i >>= newIORef >>= \cell -> from (i + 1) >>= \cells -> return (cell : cells)

read :: [IORef a] -> Int -> IO a
read cells i = readIORef (listElement cells i)

write :: [IORef a] -> Int -> a -> IO ()
write cells i x = writeIORef (listElement cells i) x

foreign import prim "newCells" replicate :: Int -> a -> IO [IORef a]
foreign import prim "readCells" freeze :: [IORef a] -> IO [a]

-- | It makes no copy, so an element is whatever its cell holds when it is needed.
unsafeFreeze :: [IORef a] -> IO [a]
unsafeFreeze cells = return (map (\cell -> perform (readIORef cell)) cells)

thaw :: [a] -> IO [IORef a]
thaw [] = return []
thaw (x : xs) = newIORef x >>= \cell -> thaw xs >>= \cells -> return (cell : cells)

create :: (forall s. ST s [IORef a]) -> [a]
create action = perform (stToIO action >>= freeze)
