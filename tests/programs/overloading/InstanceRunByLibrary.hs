module InstanceRunByLibrary where

import Data.Word
newtype W a = W a
instance Integral a => Show (W a) where
  show (W x) = if x >= 0 && x < 100 then show (toInteger (100 `div` (x + 1))) else ""
probe = show [W (255 :: Word8)]
