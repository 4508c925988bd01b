-- | In the specification, `n - 1` need not be a byte.
{-@ LIQUID "--reflection" @-}
module OutsideWidthBroken where

import Data.Word
{-@ reflect g @-}
{-@ g :: n:Word8 -> {v:Word8 | v = n && v >= 0} @-}
g :: Word8 -> Word8
g n = n
{-@ f :: n:Word8 -> {v:Word8 | n > 0 => v = g (n - 1)} @-}
f :: Word8 -> Word8
f n = if n > 0 then g (n - 1) else 0
h :: Word8 -> Word8
h n = f n `div` n
--              ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
probe :: Word8
probe = h 0
