{-@ LIQUID "--reflection" @-}
module OutsideWidth where

import Data.Word
{-@ reflect g @-}
{-@ g :: n:Word8 -> {v:Word8 | v = n && v >= 0} @-}
g :: Word8 -> Word8
g n = n
{-@ f :: n:Word8 -> {v:Word8 | n > 0 => v = g (n - 1)} @-}
f :: Word8 -> Word8
f n = if n > 0 then g (n - 1) else 0
h :: Word8 -> Word8
h n = if n == 0 then 0 else f n `div` n
probe :: Word8
probe = h 0
