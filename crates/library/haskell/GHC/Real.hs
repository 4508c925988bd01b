{-# LANGUAGE NoImplicitPrelude #-}

-- | Division of integers, exact fractions, and conversions between numbers.
module GHC.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..), Ratio, Rational, (%), numerator
  , denominator, fromIntegral, realToFrac, even, odd, gcd, lcm, (^), (^^)
  ) where

import GHC.Enum ()
import GHC.Internal.Base
import GHC.Num ()

infixr 8 ^, ^^
infixl 7 %

foreign import prim "integerQuot" quotInt :: Int -> Int -> Int
foreign import prim "integerRem" remInt :: Int -> Int -> Int
foreign import prim "integerQuot" quotInteger :: Integer -> Integer -> Integer
foreign import prim "integerRem" remInteger :: Integer -> Integer -> Integer

instance Real Int where
  toRational x = pairToRatio (intToInteger x, 1)

instance Integral Int where
  quotRem x y = (quotInt x y, remInt x y)
  toInteger = intToInteger

instance Real Integer where
  toRational x = pairToRatio (x, 1)

instance Integral Integer where
  quotRem x y = (quotInteger x y, remInteger x y)
  toInteger x = x

{-@ define fromIntegral x = Num_convert x @-}
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)

{-@ define realToFrac x = Num_convert x @-}
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

{-@ inline even @-}
{-@ inline odd @-}
even, odd :: Integral a => a -> Bool
even x = x `mod` 2 == 0
odd x = x `mod` 2 /= 0

-- | Whether the type of a number has a fixed width: just then does adding 2^64 change nothing.
{-@ predicate WrapsAround X = Num_convert (X + 18446744073709551616) = X @-}

-- The solver cannot show by induction that a number is a divisor, so these two are assumed.
{-@ assume gcd :: Integral a => x:a -> y:a
      -> {v:a | ((v = 0) <=> (x = 0 && y = 0)) && (v >= 0 || WrapsAround x)
             && (x > 0 => v <= x) && (x < 0 => v <= 0 - x) && (y > 0 => v <= y) && (y < 0 => v <= 0 - y)
             && (v = 0 || (Int_mod x v = 0 && Int_mod y v = 0))}
  @-}
gcd :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)

{-@ euclid :: Integral a => a -> y:a -> a / [if y < 0 then 0 - y else y] @-}
euclid :: Integral a => a -> a -> a
euclid x y = if y == 0 then x else euclid y (x `rem` y)

{-@ assume lcm :: Integral a => x:a -> y:a
      -> {v:a | ((x = 0 || y = 0) => v = 0)
             && (x = 0 || y = 0 || WrapsAround x
                 || (x <= v && 0 - x <= v && y <= v && 0 - y <= v && Int_mod v x = 0 && Int_mod v y = 0))}
  @-}
lcm :: Integral a => a -> a -> a
lcm x y = if y == 0 || x == 0 then 0 else abs (x `quot` gcd x y * y)

{-@ (^) :: (Num a, Integral b) => x:a -> n:{b | n >= 0}
        -> {v:a | (n = 0 => v = 1) && (n = 1 => v = x) && (n = 2 => v = Num_convert (x * x))
               && (WrapsAround x || ((x > 0 => v > 0) && ((v = 0) <=> (x = 0 && n > 0))
                                     && (x >= 1 => v >= 1 && (n > 0 => v >= x)) && (0 <= x && x <= 1 => v <= 1)))}
        / [n]
  @-}
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = if n == 0 then 1 else x * x ^ (n - 1)

{-@ (^^) :: (Fractional a, Integral b) => x:a -> {n:b | n >= 0 || x /= 0} -> {v:a | (x > 0 => v > 0) && (x /= 0 => v /= 0)} @-}
(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

-- * Rounding

{-@ assume floor :: (RealFrac a, Integral b) => x:a -> {v:b | v = Num_convert x} @-}
{-@ assume ceiling :: (RealFrac a, Integral b) => x:a -> {v:b | v = Num_convert (0 - roundedDown (0 - x))} @-}
{-@ assume truncate :: (RealFrac a, Integral b) => x:a
                    -> {v:b | v = Num_convert (if x >= 0 then roundedDown x else 0 - roundedDown (0 - x))} @-}
{-@ assume round :: (RealFrac a, Integral b) => x:a
                 -> {v:b | (v = Num_convert x && roundedDown (0 - 2 * x) >= 0 - 2 * roundedDown x - 1)
                        || (v = Num_convert (roundedDown x + 1) && roundedDown (2 * x) > 2 * roundedDown x)} @-}
{-@ assume properFraction :: (RealFrac a, Integral b) => x:a
      -> ( {whole:b | whole = Num_convert (if x >= 0 then roundedDown x else 0 - roundedDown (0 - x))}
         , {part:a | part = x - Num_convert (if x >= 0 then roundedDown x else 0 - roundedDown (0 - x))} ) @-}
class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = case properFraction x of (whole, _) -> whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  round x = case properFraction x of
    (whole, part)
      | 2 * abs part < 1 || (2 * abs part == 1 && even whole) -> whole
      | otherwise -> if part < 0 then whole - 1 else whole + 1

-- | Rounds to an unbounded integer, so that the laws above wrap only once.
{-@ define roundedDown x = Num_convert x @-}
roundedDown :: RealFrac a => a -> Integer
roundedDown x = floor x

-- * Fractions

-- At a fixed width the sign can be lost: the denominator of `1 % minBound` is negative.
{-@ assume (%) :: Integral a => x:a -> y:{a | y /= 0} -> {v:Ratio a | WrapsAround x || v * Num_convert y = Num_convert x} @-}
(%) :: Integral a => a -> a -> Ratio a
x % y = let common = gcd x y * signum y in pairToRatio (x `quot` common, y `quot` common)

{-@ assume numerator :: Integral a => x:Ratio a -> {v:a | ((v = 0) <=> (x = 0)) && ((v > 0) <=> (x > 0))} @-}
{-@ assume denominator :: Integral a => Ratio a -> {v:a | v /= 0 && (WrapsAround v || v > 0)} @-}
numerator, denominator :: Integral a => Ratio a -> a
numerator x = case ratioToPair x of (above, _) -> above
denominator x = case ratioToPair x of (_, below) -> below

instance Integral a => Eq (Ratio a) where
  x == y = numerator x == numerator y && denominator x == denominator y

instance Integral a => Ord (Ratio a) where
  x <= y = numerator x * denominator y <= numerator y * denominator x

instance Integral a => Num (Ratio a) where
  x + y = (numerator x * denominator y + numerator y * denominator x) % (denominator x * denominator y)
  x * y = (numerator x * numerator y) % (denominator x * denominator y)
  negate x = negate (numerator x) % denominator x
  abs x = abs (numerator x) % denominator x
  signum x = signum (numerator x) % 1
  fromInteger n = fromInteger n % 1

instance Integral a => Fractional (Ratio a) where
  recip x = if numerator x == 0 then raise "Ratio has zero denominator" else denominator x % numerator x
  fromRational x = case fromInteger (denominator x) of
    below -> if below == 0 then raise "Ratio has zero denominator" else fromInteger (numerator x) % below

instance Integral a => Real (Ratio a) where
  toRational x = toInteger (numerator x) % toInteger (denominator x)

instance Integral a => RealFrac (Ratio a) where
  properFraction x = case quotRem (numerator x) (denominator x) of
    (whole, part) -> (fromIntegral whole, part % denominator x)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = countBy 1
  enumFromThen x y = countBy (y - x) x
  enumFromTo x end = countUpTo 1 x (end + 1 / 2)
  enumFromThenTo x y end = countThenTo x y (end + (y - x) / 2)
