{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Enumerations and bounds of the basic types.
module GHC.Enum (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

import GHC.Char (chr)
import GHC.Internal.Base
import GHC.Num ()

class Bounded a where
  minBound, maxBound :: a

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = enumFromTo x maxBound

boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = enumFromThenTo x y (if fromEnum y >= fromEnum x then maxBound else minBound)

deriving instance Bounded ()
deriving instance Bounded Bool
deriving instance Bounded Ordering
deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance Enum ()
deriving instance Enum Bool
deriving instance Enum Ordering

{-@ instance Bounded Int where
      minBound :: {v:Int | v = 0 - 9223372036854775808};
      maxBound :: {v:Int | v = 9223372036854775807}
  @-}
instance Bounded Int where
  minBound = -9223372036854775808
  maxBound = 9223372036854775807

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

{-@ instance Enum Char where
      succ :: c:{Char | ord c < 1114111} -> {v:Char | ord v = ord c + 1};
      pred :: c:{Char | ord c > 0} -> {v:Char | ord v = ord c - 1};
      toEnum :: code:{Int | 0 <= code && code <= 1114111} -> {v:Char | ord v = code};
      fromEnum :: c:Char -> {v:Int | v = ord c};
      enumFromTo :: low:Char -> high:Char
                 -> {v:[{c:Char | low <= c && c <= high}] | len v = (if low <= high then ord high - ord low + 1 else 0)}
  @-}
instance Enum Char where
  succ c = chr (ord c + 1)
  pred c = chr (ord c - 1)
  toEnum code = chr code
  fromEnum c = ord c
  enumFromTo low high = map chr (intRange (ord low) (ord high))
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

{-@ instance Enum Int where
      succ :: x:Int -> {v:Int | v = x + 1};
      pred :: x:Int -> {v:Int | v = x - 1};
      toEnum :: n:Int -> {v:Int | v = n};
      fromEnum :: x:Int -> {v:Int | v = x};
      enumFrom :: low:Int -> {v:[{x:Int | low <= x}]<{\x y -> x < y}> | len v > 0};
      enumFromTo :: low:Int -> high:Int
                 -> {v:[{x:Int | low <= x && x <= high}]<{\x y -> x < y}> | len v = (if low <= high then high - low + 1 else 0)};
      enumFromThenTo :: first:Int -> second:Int -> end:Int
                     -> [{x:Int | if first <= second then first <= x && x <= end else end <= x && x <= first}]
  @-}
instance Enum Int where
  succ x = x + 1
  pred x = x - 1
  toEnum n = n
  fromEnum x = x
  enumFrom low = intsFrom low
  enumFromThen first second = countThenTo first second (if second >= first then maxBound else minBound)
  enumFromTo low high = intRange low high
  enumFromThenTo first second end = countThenTo first second end

-- | Its model stops at 'maxBound'.
{-@ lazy intsFrom @-}
{-@ intsFrom :: low:Int -> {v:[{x:Int | low <= x}]<{\x y -> x < y}> | len v > 0} @-}
intsFrom :: Int -> [Int]
intsFrom low = countFrom low

{-@ intRange :: low:Int -> high:Int
      -> {v:[{x:Int | low <= x && x <= high}]<{\x y -> x < y}> | len v = (if low <= high then high - low + 1 else 0)}
      / [high - low + 1]
  @-}
intRange :: Int -> Int -> [Int]
intRange low high = if low > high then [] else low : intRange (low + 1) high

-- | The equation by which proofs know a range of `Int`, `Integer` or `Natural`.
enumFromToByCases :: Int -> Int -> [Int]
enumFromToByCases x end = if x > end then [] else x : enumFromTo (x + 1) end

{-@ instance Enum Integer where
      succ :: x:Integer -> {v:Integer | v = x + 1};
      pred :: x:Integer -> {v:Integer | v = x - 1};
      enumFrom :: low:Integer -> {v:[{x:Integer | low <= x}]<{\x y -> x < y}> | len v > 0};
      enumFromTo :: low:Integer -> high:Integer
                 -> {v:[{x:Integer | low <= x && x <= high}]<{\x y -> x < y}> | len v = (if low <= high then high - low + 1 else 0)};
      enumFromThenTo :: first:Integer -> second:Integer -> end:Integer
                     -> [{x:Integer | if first <= second then first <= x && x <= end else end <= x && x <= first}]
  @-}
instance Enum Integer where
  succ x = x + 1
  pred x = x - 1
  toEnum n = intToInteger n
  fromEnum x = integerToInt x
  enumFrom low = countFrom low
  enumFromThen first second = countBy (second - first) first
  enumFromTo low high = integerRange low high
  enumFromThenTo first second end = countThenTo first second end

{-@ integerRange :: low:Integer -> high:Integer
      -> {v:[{x:Integer | low <= x && x <= high}]<{\x y -> x < y}> | len v = (if low <= high then high - low + 1 else 0)}
      / [high - low + 1]
  @-}
integerRange :: Integer -> Integer -> [Integer]
integerRange low high = if low > high then [] else low : integerRange (low + 1) high

{-@ lazy countFrom @-}
{-@ countFrom :: Num a => low:a -> {v:[{x:a | low <= x}]<{\x y -> x < y}> | len v > 0} @-}
countFrom :: Num a => a -> [a]
countFrom low = low : countFrom (low + 1)
