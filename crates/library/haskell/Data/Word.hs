-- | Unsigned integers of a fixed width, whose arithmetic wraps around.
module Data.Word (Word, Word8, Word16, Word32, Word64) where

import GHC.Enum
import GHC.Internal.Word

-- * 8 bits

-- template Fixed/Number Number=Word8 Sort=Word8_t unwrap=word8ToInteger wrap=integerToWord8

-- template Fixed/Unsigned Number=Word8 wrap=integerToWord8 GREATEST=255 MODULUS=256

-- template Fixed/Enum Number=Word8 LEAST=0 GREATEST=255

-- * 16 bits

-- template Fixed/Number Number=Word16 Sort=Word16_t unwrap=word16ToInteger wrap=integerToWord16

-- template Fixed/Unsigned Number=Word16 wrap=integerToWord16 GREATEST=65535 MODULUS=65536

-- template Fixed/Enum Number=Word16 LEAST=0 GREATEST=65535

-- * 32 bits

-- template Fixed/Number Number=Word32 Sort=Word32_t unwrap=word32ToInteger wrap=integerToWord32

-- template Fixed/Unsigned Number=Word32 wrap=integerToWord32 GREATEST=4294967295 MODULUS=4294967296

-- template Fixed/Enum Number=Word32 LEAST=0 GREATEST=4294967295

-- * 64 bits

-- template Fixed/Number Number=Word64 Sort=Word64_t unwrap=word64ToInteger wrap=integerToWord64

-- template Fixed/Unsigned Number=Word64 wrap=integerToWord64 GREATEST=18446744073709551615 MODULUS=18446744073709551616

-- template Fixed/WideEnum Number=Word64
