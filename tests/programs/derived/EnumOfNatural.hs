module EnumOfNatural where

import Numeric.Natural (Natural)

previous :: Natural -> Natural
previous n = if n > 0 then pred n else 0

same :: Natural -> Natural
same n = pred (succ n)

magnitude :: Int -> Natural
magnitude n = toEnum (abs n)
