-- | `sizeOf` does not force its argument, so `head []` is reached.
module UndefinedProxyBroken where
import Data.Word
import Foreign.Storable

cells :: [Int] -> Int
cells sizes = sizeOf (undefined :: Word32) * head sizes
--                                                ^^^^^ error[precondition]: len sizes > 0
