-- | Signed integers of a fixed width, whose arithmetic wraps around.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import GHC.Enum
import GHC.Internal.Word

{-@ type Nat64 = {v:Int64 | v >= 0} @-}

-- * 8 bits

{-@ embed Int8 as Int8_t @-}
data Int8

foreign import prim "identity" int8ToInteger :: Int8 -> Integer
foreign import prim "identity" integerToInt8 :: Integer -> Int8

instance Eq Int8 where
  x == y = toInteger x == toInteger y

instance Ord Int8 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Int8 where
      minBound :: {v:Int8 | v = 0 - 128};
      maxBound :: {v:Int8 | v = 127}
  @-}
instance Bounded Int8 where
  minBound = -128
  maxBound = 127

instance Num Int8 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToInt8 ((n + 128) `mod` 256 - 128)

instance Real Int8 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Int8 where
      succ :: x:{Int8 | x < 127} -> {v:Int8 | v = x + 1};
      pred :: x:{Int8 | x > 0 - 128} -> {v:Int8 | v = x - 1};
      toEnum :: n:{Int | 0 - 128 <= n && n <= 127} -> Int8;
      fromEnum :: x:Int8 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Int8 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Int8 where
  quotRem = quotRemViaInteger
  toInteger = int8ToInteger

instance Show Int8 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int8 where
  readsPrec = readsViaInteger

-- * 16 bits

{-@ embed Int16 as Int16_t @-}
data Int16

foreign import prim "identity" int16ToInteger :: Int16 -> Integer
foreign import prim "identity" integerToInt16 :: Integer -> Int16

instance Eq Int16 where
  x == y = toInteger x == toInteger y

instance Ord Int16 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Int16 where
      minBound :: {v:Int16 | v = 0 - 32768};
      maxBound :: {v:Int16 | v = 32767}
  @-}
instance Bounded Int16 where
  minBound = -32768
  maxBound = 32767

instance Num Int16 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToInt16 ((n + 32768) `mod` 65536 - 32768)

instance Real Int16 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Int16 where
      succ :: x:{Int16 | x < 32767} -> {v:Int16 | v = x + 1};
      pred :: x:{Int16 | x > 0 - 32768} -> {v:Int16 | v = x - 1};
      toEnum :: n:{Int | 0 - 32768 <= n && n <= 32767} -> Int16;
      fromEnum :: x:Int16 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Int16 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Int16 where
  quotRem = quotRemViaInteger
  toInteger = int16ToInteger

instance Show Int16 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int16 where
  readsPrec = readsViaInteger

-- * 32 bits

{-@ embed Int32 as Int32_t @-}
data Int32

foreign import prim "identity" int32ToInteger :: Int32 -> Integer
foreign import prim "identity" integerToInt32 :: Integer -> Int32

instance Eq Int32 where
  x == y = toInteger x == toInteger y

instance Ord Int32 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Int32 where
      minBound :: {v:Int32 | v = 0 - 2147483648};
      maxBound :: {v:Int32 | v = 2147483647}
  @-}
instance Bounded Int32 where
  minBound = -2147483648
  maxBound = 2147483647

instance Num Int32 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToInt32 ((n + 2147483648) `mod` 4294967296 - 2147483648)

instance Real Int32 where
  toRational x = toRational (toInteger x)

{-@ instance Enum Int32 where
      succ :: x:{Int32 | x < 2147483647} -> {v:Int32 | v = x + 1};
      pred :: x:{Int32 | x > 0 - 2147483648} -> {v:Int32 | v = x - 1};
      toEnum :: n:{Int | 0 - 2147483648 <= n && n <= 2147483647} -> Int32;
      fromEnum :: x:Int32 -> {v:Int | v = Num_convert x}
  @-}
instance Enum Int32 where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Int32 where
  quotRem = quotRemViaInteger
  toInteger = int32ToInteger

instance Show Int32 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int32 where
  readsPrec = readsViaInteger

-- * 64 bits

{-@ embed Int64 as Int64_t @-}
data Int64

foreign import prim "identity" int64ToInteger :: Int64 -> Integer
foreign import prim "identity" integerToInt64 :: Integer -> Int64

instance Eq Int64 where
  x == y = toInteger x == toInteger y

instance Ord Int64 where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Int64 where
      minBound :: {v:Int64 | v = 0 - 9223372036854775808};
      maxBound :: {v:Int64 | v = 9223372036854775807}
  @-}
instance Bounded Int64 where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Num Int64 where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToInt64 ((n + 9223372036854775808) `mod` 18446744073709551616 - 9223372036854775808)

instance Real Int64 where
  toRational x = toRational (toInteger x)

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

instance Integral Int64 where
  quotRem = quotRemViaInteger
  toInteger = int64ToInteger

instance Show Int64 where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Int64 where
  readsPrec = readsViaInteger
