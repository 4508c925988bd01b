-- | These ratios cannot be negative.
module RatioOfNaturalsBroken where

import Numeric.Natural
import Data.Ratio
probe = (1 - 2 :: Ratio Natural)
--         ^ warning[unsupported]: `probe` is not checked in full: the logic has no numbers of type `Ratio Natural`
