-- | Each function steps outside the range of `Word8`.
module EnumOfByteBroken where

import Data.Word (Word8)

next :: Word8 -> Word8
next byte = if byte <= 255 then succ byte else 0
--                                   ^^^^ error[precondition]: byte < 255

previous :: Word8 -> Word8
previous byte = if byte >= 0 then pred byte else 255
--                                     ^^^^ error[precondition]: byte > 0

low :: Int -> Word8
low n = toEnum (n `mod` 257)
--              ^^^^^^^^^^^ error[precondition]: n <= 255
