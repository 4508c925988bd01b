-- | The pattern makes a negative `Natural`.
module NegativePatternBroken where

import Numeric.Natural
f :: Natural -> Int
f (-1) = 0
-- ^^ error[precondition]: this argument may not meet what `fromInteger` requires: `n >= 0`
f _ = 1
probe = f 1
