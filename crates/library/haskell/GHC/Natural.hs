-- | Natural numbers.
module GHC.Natural (module Numeric.Natural) where

import Numeric.Natural
