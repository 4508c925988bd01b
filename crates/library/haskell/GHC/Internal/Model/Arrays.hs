{-# LANGUAGE RankNTypes #-}

-- | Mutable arrays, each of which is its bounds and a list of cells at run time.
module GHC.Internal.Model.Arrays where

import Control.Monad.ST
import Data.Array
import Data.IORef
import GHC.Internal.Base (raise)
import qualified GHC.Internal.Model.Cells as Cells
import GHC.Internal.Model.Core

type Table i e = ((i, i), [IORef e])

getBounds :: Table i e -> IO (i, i)
getBounds (limits, _) = return limits

freeze :: Ix i => Table i e -> IO (Array i e)
freeze (limits, cells) = fmap (listArray limits) (Cells.freeze cells)

thaw :: Array i e -> IO (Table i e)
thaw table = fmap (\cells -> (bounds table, cells)) (Cells.thaw (elems table))

cellAt :: Ix i => Table i e -> i -> IORef e
cellAt (limits, cells) i
  | inRange limits i = listElement cells (index limits i)
  | otherwise = raise "array index out of range"

read :: Ix i => Table i e -> i -> IO e
read table i = readIORef (cellAt table i)

exchange :: Ix i => Table i e -> i -> e -> IO e
exchange table i new = readIORef cell >>= \old -> writeIORef cell new >> return old
  where
    cell = cellAt table i

create :: Ix i => (forall s. ST s (Table i e)) -> Array i e
create action = perform (stToIO action >>= freeze)
