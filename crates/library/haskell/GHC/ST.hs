-- | Local mutable state.
module GHC.ST (module Control.Monad.ST) where

import Control.Monad.ST
