-- | The instance is not known here, and gets a type that wraps.
module MethodContextBroken where

import Data.Word
class C t where m :: Integral a => t -> a -> a
instance C () where m _ x = if x >= 0 then 100 `div` (x + 1) else 0
use :: C t => t -> Word8
use t = m t 255
--      ^ warning[unsupported]: `use` is not checked in full
probe = use ()
