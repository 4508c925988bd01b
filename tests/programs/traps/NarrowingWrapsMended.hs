module NarrowingWrapsMended where

import Data.Word (Word8)

{-@ toByte :: n:{Int | n > 0 && n < 256} -> {v:Word8 | v > 0} @-}
toByte :: Int -> Word8
toByte n = fromIntegral n
