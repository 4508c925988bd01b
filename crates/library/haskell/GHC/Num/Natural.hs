-- | Natural numbers.
module GHC.Num.Natural (module Numeric.Natural) where

import Numeric.Natural
