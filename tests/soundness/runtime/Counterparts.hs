-- | The real functions that the library's private primitives stand for.
module Counterparts (bitwiseAnd, elements, integerToNatural, roundedDown) where

import Data.Bits (Bits, (.&.))
import Data.Foldable (toList)
import Data.Sequence (Seq)
import Numeric.Natural (Natural)

bitwiseAnd :: Bits a => a -> a -> a
bitwiseAnd = (.&.)

elements :: Seq a -> [a]
elements = toList

integerToNatural :: Integer -> Natural
integerToNatural = fromInteger

roundedDown :: RealFrac a => a -> Integer
roundedDown = floor
