-- | The order of an unstable result is the real algorithm's.
module GHC.Internal.Model.Data.Sequence where

import GHC.Internal.Model.Core

unstableSortBy, unstableSortOn :: a
unstableSortBy = unknown
unstableSortOn = unknown
