module RatioOfNaturals where

import Numeric.Natural
import Data.Ratio
probe = (1 - 2 :: Ratio Integer)
