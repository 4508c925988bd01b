-- | Fills a large array in few steps.
module GHC.Internal.Model.Data.Array.MArray where

import Data.Ix
import GHC.Internal.Model.Arrays (Table)
import qualified GHC.Internal.Model.Cells as Cells

newArray :: Ix i => (i, i) -> e -> IO (Table i e)
newArray limits x = fmap (\cells -> (limits, cells)) (Cells.replicate (rangeSize limits) x)
