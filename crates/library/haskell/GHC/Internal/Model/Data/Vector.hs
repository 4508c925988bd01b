-- | The order of an unstable result is the real algorithm's.
module GHC.Internal.Model.Data.Vector where

import GHC.Internal.Model.Core

unstablePartition :: a
unstablePartition = unknown
