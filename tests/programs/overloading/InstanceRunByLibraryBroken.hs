-- | `show` of the list runs the instance at bytes, where `x + 1` wraps.
module InstanceRunByLibraryBroken where

import Data.Word
newtype W a = W a
instance Integral a => Show (W a) where
  show (W x) = if x >= 0 then show (toInteger (100 `div` (x + 1))) else ""
probe = show [W (255 :: Word8)]
--      ^^^^ error[precondition]: `show` may fail at the types of this call: it is proved for exact numbers
