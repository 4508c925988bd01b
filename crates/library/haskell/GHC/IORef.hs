-- | Mutable cells.
module GHC.IORef (module Data.IORef) where

import Data.IORef
