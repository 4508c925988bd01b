{-# LANGUAGE NoImplicitPrelude #-}

-- | 'Word', and what all integers of a fixed width share. At run time each is an 'Integer' in range.
module GHC.Internal.Word (Word, viaInteger, quotRemViaInteger, readsViaInteger) where

import GHC.Enum
import GHC.Internal.Base
import GHC.Read
import GHC.Real
import GHC.Show

viaInteger :: Integral a => (Integer -> Integer -> Integer) -> a -> a -> a
viaInteger f x y = fromInteger (f (toInteger x) (toInteger y))

quotRemViaInteger :: Integral a => a -> a -> (a, a)
quotRemViaInteger x y
  | divisor == 0 = raise "divide by zero"
  | otherwise = (fromInteger (toInteger x `quot` divisor), fromInteger (toInteger x `rem` divisor))
  where
    divisor = toInteger y

readsViaInteger :: Num a => Int -> ReadS a
readsViaInteger precedence text = [(fromInteger n, rest) | (n, rest) <- readsPrec precedence text]

{-@ embed Word as Word64_t @-}
data Word

foreign import prim "identity" wordToInteger :: Word -> Integer
foreign import prim "identity" integerToWord :: Integer -> Word

instance Eq Word where
  x == y = toInteger x == toInteger y

instance Ord Word where
  x <= y = toInteger x <= toInteger y

{-@ instance Bounded Word where
      minBound :: {v:Word | v = 0};
      maxBound :: {v:Word | v = 18446744073709551615}
  @-}
instance Bounded Word where
  minBound = 0
  maxBound = 18446744073709551615

instance Num Word where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = integerToWord (n `mod` 18446744073709551616)

instance Real Word where
  toRational x = toRational (toInteger x)

{-@ instance Enum Word where
      succ :: x:{Word | x < 18446744073709551615} -> {v:Word | v = x + 1};
      pred :: x:{Word | x > 0} -> {v:Word | v = x - 1};
      toEnum :: n:{Int | 0 <= n} -> Word
  @-}
instance Enum Word where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum = fromIntegral
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Integral Word where
  quotRem = quotRemViaInteger
  toInteger = wordToInteger

instance Show Word where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Word where
  readsPrec = readsViaInteger
