-- | Each function steps below zero.
module EnumOfNaturalBroken where

import Numeric.Natural (Natural)

previous :: Natural -> Natural
previous n = if n >= 0 then pred n else 0
--                               ^ error[precondition]: n > 0

same :: Natural -> Natural
same n = succ (pred n)
--                  ^ error[precondition]: n > 0

magnitude :: Int -> Natural
magnitude n = toEnum n
--                   ^ error[precondition]: 0 <= n
