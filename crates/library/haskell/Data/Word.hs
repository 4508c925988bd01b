-- | Unsigned integers of a fixed width, whose arithmetic wraps around.
module Data.Word (Word, Word8, Word16, Word32, Word64) where

import GHC.Enum
import GHC.Internal.Word

-- * 8 bits

{-@ embed Word8 as Word8_t @-}
data Word8

foreign import prim "identity" word8ToInteger :: Word8 -> Integer
foreign import prim "identity" integerToWord8 :: Integer -> Word8

instance Eq Word8 where
  x == y = toInteger x == toInteger y

instance Ord Word8 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Word8 where
      minBound :: {v:Word8 | v = 0};
      maxBound :: {v:Word8 | v = 255}
  @-}
instance Bounded Word8 where
  minBound = 0
  maxBound = 255

instance Num Word8 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToWord8 (n `mod` 256)

instance Real Word8 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Word8 where
      succ :: x:{Word8 | x < 255} -> {v:Word8 | v = x + 1};
      pred :: x:{Word8 | x > 0} -> {v:Word8 | v = x - 1};
      toEnum :: n:{Int | 0 <= n && n <= 255} -> Word8;
      fromEnum :: x:Word8 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Word8 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Word8 where
  quotRem = quotRemViaInteger
  toInteger = word8ToInteger

instance Show Word8 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word8 where
  readsPrec = readsViaInteger

-- * 16 bits

{-@ embed Word16 as Word16_t @-}
data Word16

foreign import prim "identity" word16ToInteger :: Word16 -> Integer
foreign import prim "identity" integerToWord16 :: Integer -> Word16

instance Eq Word16 where
  x == y = toInteger x == toInteger y

instance Ord Word16 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Word16 where
      minBound :: {v:Word16 | v = 0};
      maxBound :: {v:Word16 | v = 65535}
  @-}
instance Bounded Word16 where
  minBound = 0
  maxBound = 65535

instance Num Word16 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToWord16 (n `mod` 65536)

instance Real Word16 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Word16 where
      succ :: x:{Word16 | x < 65535} -> {v:Word16 | v = x + 1};
      pred :: x:{Word16 | x > 0} -> {v:Word16 | v = x - 1};
      toEnum :: n:{Int | 0 <= n && n <= 65535} -> Word16;
      fromEnum :: x:Word16 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Word16 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Word16 where
  quotRem = quotRemViaInteger
  toInteger = word16ToInteger

instance Show Word16 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word16 where
  readsPrec = readsViaInteger

-- * 32 bits

{-@ embed Word32 as Word32_t @-}
data Word32

foreign import prim "identity" word32ToInteger :: Word32 -> Integer
foreign import prim "identity" integerToWord32 :: Integer -> Word32

instance Eq Word32 where
  x == y = toInteger x == toInteger y

instance Ord Word32 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Word32 where
      minBound :: {v:Word32 | v = 0};
      maxBound :: {v:Word32 | v = 4294967295}
  @-}
instance Bounded Word32 where
  minBound = 0
  maxBound = 4294967295

instance Num Word32 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToWord32 (n `mod` 4294967296)

instance Real Word32 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Word32 where
      succ :: x:{Word32 | x < 4294967295} -> {v:Word32 | v = x + 1};
      pred :: x:{Word32 | x > 0} -> {v:Word32 | v = x - 1};
      toEnum :: n:{Int | 0 <= n && n <= 4294967295} -> Word32;
      fromEnum :: x:Word32 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Word32 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Word32 where
  quotRem = quotRemViaInteger
  toInteger = word32ToInteger

instance Show Word32 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word32 where
  readsPrec = readsViaInteger

-- * 64 bits

{-@ embed Word64 as Word64_t @-}
data Word64

foreign import prim "identity" word64ToInteger :: Word64 -> Integer
foreign import prim "identity" integerToWord64 :: Integer -> Word64

instance Eq Word64 where
  x == y = toInteger x == toInteger y

instance Ord Word64 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Word64 where
      minBound :: {v:Word64 | v = 0};
      maxBound :: {v:Word64 | v = 18446744073709551615}
  @-}
instance Bounded Word64 where
  minBound = 0
  maxBound = 18446744073709551615

instance Num Word64 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToWord64 (n `mod` 18446744073709551616)

instance Real Word64 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Word64 where
      succ :: x:{Word64 | x < 18446744073709551615} -> {v:Word64 | v = x + 1};
      pred :: x:{Word64 | x > 0} -> {v:Word64 | v = x - 1};
      toEnum :: n:{Int | 0 <= n} -> Word64
  @-}
instance Enum Word64 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum = fromIntegral
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Word64 where
  quotRem = quotRemViaInteger
  toInteger = word64ToInteger

instance Show Word64 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word64 where
  readsPrec = readsViaInteger
