-- | Integers as strings of bits, in two's complement.
module Data.Bits (Bits (..), FiniteBits (..), (.^.), (.<<.), (.>>.)) where

import Data.Int
import Data.Word
import GHC.Internal.Base (raise)

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`, .<<., .>>.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n = if n >= 0 then shiftL x n else shiftR x (negate n)
  shiftL = shift
  shiftR x n = shift x (negate n)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotate x n = case bitSizeMaybe x of
    Just width | width > 0 -> foldl setBit zeroBits [(i + n) `mod` width | i <- [0 .. width - 1], testBit x i]
    _ -> shift x n
  rotateL = rotate
  rotateR x n = rotate x (negate n)
  zeroBits = bit 0 `xor` bit 0
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  testBit x i = x .&. bit i /= zeroBits
  bitSize x = maybe (raise "bitSize: the type has no fixed width") id (bitSizeMaybe x)
  popCount x = length (filter (testBit x) [0 .. bitSize x - 1])

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  finiteBitSize = bitSize
  countLeadingZeros x = length (takeWhile (\i -> not (testBit x i)) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (\i -> not (testBit x i)) [0 .. finiteBitSize x - 1])

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.<<.), (.>>.) :: Bits a => a -> Int -> a
(.<<.) = shiftL
(.>>.) = shiftR

foreign import prim "integerAnd" andInteger :: Integer -> Integer -> Integer

-- | The other operations follow from conjunction, since @x + y@ counts the shared bits twice.
{-@ assume bitwiseAnd :: Integral a => x:a -> y:a
                      -> {v:a | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)} @-}
bitwiseAnd, bitwiseOr, bitwiseXor :: Integral a => a -> a -> a
bitwiseAnd x y = fromInteger (andInteger (toInteger x) (toInteger y))
bitwiseOr x y = x + y - bitwiseAnd x y
bitwiseXor x y = x + y - 2 * bitwiseAnd x y

shifted :: Integral a => a -> Int -> a
shifted x n = fromInteger (if n >= 0 then toInteger x * 2 ^ n else toInteger x `div` 2 ^ negate n)

{-@ instance Bits Integer where
      (.&.) :: x:Integer -> y:Integer -> {v:Integer | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Integer where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount x = signum (fromInteger x) * length (filter odd (takeWhile (> 0) (iterate (`div` 2) (abs x))))

{-@ instance Bits Int where
      (.&.) :: x:Int -> y:Int -> {v:Int | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Int where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int

{-@ instance Bits Int8 where
      (.&.) :: x:Int8 -> y:Int8 -> {v:Int8 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Int8 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 8
  isSigned _ = True

instance FiniteBits Int8

{-@ instance Bits Int16 where
      (.&.) :: x:Int16 -> y:Int16 -> {v:Int16 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Int16 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 16
  isSigned _ = True

instance FiniteBits Int16

{-@ instance Bits Int32 where
      (.&.) :: x:Int32 -> y:Int32 -> {v:Int32 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Int32 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 32
  isSigned _ = True

instance FiniteBits Int32

{-@ instance Bits Int64 where
      (.&.) :: x:Int64 -> y:Int64 -> {v:Int64 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Int64 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 64
  isSigned _ = True

instance FiniteBits Int64

{-@ instance Bits Word where
      (.&.) :: x:Word -> y:Word -> {v:Word | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Word where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word

{-@ instance Bits Word8 where
      (.&.) :: x:Word8 -> y:Word8 -> {v:Word8 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Word8 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 8
  isSigned _ = False

instance FiniteBits Word8

{-@ instance Bits Word16 where
      (.&.) :: x:Word16 -> y:Word16 -> {v:Word16 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Word16 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 16
  isSigned _ = False

instance FiniteBits Word16

{-@ instance Bits Word32 where
      (.&.) :: x:Word32 -> y:Word32 -> {v:Word32 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Word32 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 32
  isSigned _ = False

instance FiniteBits Word32

{-@ instance Bits Word64 where
      (.&.) :: x:Word64 -> y:Word64 -> {v:Word64 | (x >= 0 => 0 <= v && v <= x) && (y >= 0 => 0 <= v && v <= y)}
  @-}
instance Bits Word64 where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  bit = shifted 1
  bitSizeMaybe _ = Just 64
  isSigned _ = False

instance FiniteBits Word64
