-- | Integers as strings of bits, in two's complement. The checker itself has the rules for masks and shifts.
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
bitwiseAnd, bitwiseOr, bitwiseXor :: Integral a => a -> a -> a
bitwiseAnd x y = fromInteger (andInteger (toInteger x) (toInteger y))
bitwiseOr x y = x + y - bitwiseAnd x y
bitwiseXor x y = x + y - 2 * bitwiseAnd x y

shifted :: Integral a => a -> Int -> a
shifted x n = fromInteger (if n >= 0 then toInteger x * 2 ^ n else toInteger x `div` 2 ^ negate n)

{-@ instance Bits Integer where
      shiftL :: Integer -> Nat -> Integer;
      shiftR :: Integer -> Nat -> Integer;
      unsafeShiftL :: Integer -> Nat -> Integer;
      unsafeShiftR :: Integer -> Nat -> Integer;
      bit :: Nat -> Integer;
      setBit :: Integer -> Nat -> Integer;
      clearBit :: Integer -> Nat -> Integer;
      complementBit :: Integer -> Nat -> Integer;
      bitSize :: {v:Integer | false} -> Int;
      complement :: x:Integer -> {v:Integer | v = 0 - x - 1}
  @-}
instance Bits Integer where
  x .&. y = bitwiseAnd x y
  (.|.) = bitwiseOr
  xor = bitwiseXor
  complement x = negate x - 1
  shift = shifted
  shiftL = shifted
  shiftR x n = shifted x (negate n)
  unsafeShiftL = shifted
  unsafeShiftR x n = shifted x (negate n)
  bit = shifted 1
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  testBit x i = if i < 0 then raise "testBit: the position is negative" else x .&. bit i /= 0
  bitSize _ = error "bitSize: an Integer has no fixed width"
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount x = signum (fromInteger x) * length (filter odd (takeWhile (> 0) (iterate (`div` 2) (abs x))))

instance Bits Bool where
  x .&. y = x && y
  x .|. y = x || y
  xor x y = x /= y
  complement x = not x
  shift x n = x && n == 0
  rotate x _ = x
  bit i = i == 0
  testBit x i = x && i == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount x = if x then 1 else 0

instance FiniteBits Bool where
  finiteBitSize _ = 1

-- template FixedBits Number=Int WIDTH=64 SIGNED=True
-- template FixedBits Number=Int8 WIDTH=8 SIGNED=True
-- template FixedBits Number=Int16 WIDTH=16 SIGNED=True
-- template FixedBits Number=Int32 WIDTH=32 SIGNED=True
-- template FixedBits Number=Int64 WIDTH=64 SIGNED=True
-- template FixedBits Number=Word WIDTH=64 SIGNED=False
-- template FixedBits Number=Word8 WIDTH=8 SIGNED=False
-- template FixedBits Number=Word16 WIDTH=16 SIGNED=False
-- template FixedBits Number=Word32 WIDTH=32 SIGNED=False
-- template FixedBits Number=Word64 WIDTH=64 SIGNED=False
