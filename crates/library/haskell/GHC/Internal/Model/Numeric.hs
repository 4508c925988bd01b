-- | A 'Float' has other digits than the 'Double' that it equals.
module GHC.Internal.Model.Numeric where

import GHC.Internal.Model.Core
import GHC.Internal.Model.Showing

asDouble :: RealFloat a => a -> Double
asDouble x = if floatDigits x == 53 then unchanged x else unknown

foreign import prim "identity" unchanged :: a -> Double

showFloat :: RealFloat a => a -> ShowS
showFloat x = shows (asDouble x)

showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat decimals x = showString (fixed decimals (asDouble x))
