-- | As a byte, 256 is 0.
module WrappingPatternBroken where

import Data.Word
{-@ inline big @-}
big :: (Eq a, Num a) => a -> Bool
big 256 = True
big _ = False
probe = if big (0 :: Word8) then error "reached" else 'a'
--                                     ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
