-- | Whether reading an unwritten cell fails depends on the kind of array or vector.
module GHC.Internal.Model.GHC.Internal.Blank where

import GHC.Internal.Model.Core

unwritten :: a
unwritten = unknown
