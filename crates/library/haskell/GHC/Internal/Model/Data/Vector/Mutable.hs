-- | Fills a large vector in few steps.
module GHC.Internal.Model.Data.Vector.Mutable (replicate) where

import GHC.Internal.Model.Cells (replicate)
import Prelude ()
