-- | Signed integers of a fixed width, whose arithmetic wraps around.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import GHC.Enum
import GHC.Internal.Word

{-@ type Nat64 = {v:Int64 | v >= 0} @-}

-- * 8 bits

-- template Fixed/Number Number=Int8 Sort=Int8_t unwrap=int8ToInteger wrap=integerToInt8

-- template Fixed/Signed Number=Int8 wrap=integerToInt8 GREATEST=127 HALF=128 MODULUS=256

-- template Fixed/Enum Number=Int8 LEAST=0+-+128 GREATEST=127

-- * 16 bits

-- template Fixed/Number Number=Int16 Sort=Int16_t unwrap=int16ToInteger wrap=integerToInt16

-- template Fixed/Signed Number=Int16 wrap=integerToInt16 GREATEST=32767 HALF=32768 MODULUS=65536

-- template Fixed/Enum Number=Int16 LEAST=0+-+32768 GREATEST=32767

-- * 32 bits

-- template Fixed/Number Number=Int32 Sort=Int32_t unwrap=int32ToInteger wrap=integerToInt32

-- template Fixed/Signed Number=Int32 wrap=integerToInt32 GREATEST=2147483647 HALF=2147483648 MODULUS=4294967296

-- template Fixed/Enum Number=Int32 LEAST=0+-+2147483648 GREATEST=2147483647

-- * 64 bits

-- template Fixed/Number Number=Int64 Sort=Int64_t unwrap=int64ToInteger wrap=integerToInt64

-- template Fixed/Signed Number=Int64 wrap=integerToInt64 GREATEST=9223372036854775807 HALF=9223372036854775808 MODULUS=18446744073709551616

{-@ instance Enum Int64 where
      succ :: x:{Int64 | x < 9223372036854775807} -> {v:Int64 | v = x + 1};
      pred :: x:{Int64 | x > 0 - 9223372036854775808} -> {v:Int64 | v = x - 1};
      toEnum :: n:Int -> Int64;
      fromEnum :: x:Int64 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Int64 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
