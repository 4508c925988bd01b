module NegativePattern where

import Numeric.Natural
f :: Natural -> Int
f 2 = 0
f _ = 1
probe = f 1
