-- | Natural numbers. An operation whose result would be negative has a precondition.
module Numeric.Natural (Natural, minusNaturalMaybe) where

import GHC.Internal.Word

{-@ embed Natural as int @-}
{-@ invariant {v:Natural | v >= 0} @-}
data Natural

foreign import prim "identity" naturalToInteger :: Natural -> Integer

{-@ assume integerToNatural :: n:{Integer | n >= 0} -> {v:Natural | v = n} @-}
foreign import prim "identity" integerToNatural :: Integer -> Natural

instance Eq Natural where
  x == y = toInteger x == toInteger y

instance Ord Natural where
  x <= y = toInteger x <= toInteger y

{-@ instance Num Natural where
      (-) :: x:Natural -> y:{Natural | y <= x} -> {v:Natural | v = x - y};
      negate :: {x:Natural | x = 0} -> Natural;
      fromInteger :: {n:Integer | n >= 0} -> Natural
  @-}
instance Num Natural where
  x + y = integerToNatural (toInteger x + toInteger y)
  x - y = integerToNatural (toInteger x - toInteger y)
  x * y = integerToNatural (toInteger x * toInteger y)
  negate x = x
  abs x = x
  signum x = min x 1
  fromInteger n = integerToNatural n

instance Real Natural where
  toRational x = toRational (toInteger x)

{-@ instance Enum Natural where
      succ :: x:Natural -> {v:Natural | v = x + 1};
      pred :: x:{Natural | x > 0} -> {v:Natural | v = x - 1};
      toEnum :: n:{Int | 0 <= n} -> Natural
  @-}
instance Enum Natural where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum = fromIntegral
  enumFromThen x y = map integerToNatural (takeWhile (>= 0) [toInteger x, toInteger y ..])

instance Integral Natural where
  quotRem = quotRemViaInteger
  toInteger = naturalToInteger

instance Show Natural where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Natural where
  readsPrec precedence text = [(integerToNatural n, rest) | (n, rest) <- readsPrec precedence text, n >= 0]

{-@ minusNaturalMaybe :: x:Natural -> y:Natural -> {v:Maybe {d:Natural | d = x - y} | isJust v <=> y <= x} @-}
minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if y <= x then Just (x - y) else Nothing
