{-# LANGUAGE ScopedTypeVariables #-}

-- | Fills a large array in few steps, and evaluates what is written to an unboxed one.
module GHC.Internal.Model.Data.Array.MArray where

import Data.IORef
import Data.Ix
import GHC.Internal.Model.Arrays (cellAt)
import qualified GHC.Internal.Model.Cells as Cells
import GHC.Internal.Model.Core
import GHC.Internal.Model.Unboxed

filled :: Ix i => (i, i) -> e -> IO (table i e)
filled limits x = fmap (\cells -> retyped (limits, cells)) (Cells.replicate (rangeSize limits) x)

newArray :: (Ix i, Storage table) => (i, i) -> e -> IO (table i e)
newArray limits x = filled limits x >>= \table -> storing table [x | rangeSize limits > 0] (return table)

newArray_ :: Ix i => (i, i) -> IO (table i e)
newArray_ limits = filled limits unknown

writeCell :: (Ix i, Storage table) => table i e -> i -> e -> IO ()
writeCell table i x = return (cellAt (retyped table) i) >>= \cell -> cell `seq` storing table [x] (writeIORef cell x)
