{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers. The logic takes them for real numbers, so an argument that would give
-- an infinity or a NaN is ruled out by a precondition.
module GHC.Float
  ( Double, Float, Floating (..), RealFloat (..), float2Double, double2Float, int2Double
  , double2Int, int2Float, float2Int
  ) where

import GHC.Internal.Base
import GHC.Real

infixr 8 **

{-@ embed Float as real @-}
data Float

{-@ assume pi :: Floating a => {v:a | 3.14 < v && v < 3.15} @-}
{-@ assume exp :: Floating a => x:a -> {v:a | v > 0 && (x >= 0 => v >= 1) && (x <= 0 => v <= 1)} @-}
{-@ assume log :: Floating a => x:{a | x > 0} -> {v:a | ((v > 0) <=> (x > 1)) && ((v = 0) <=> (x = 1))} @-}
{-@ assume sqrt :: Floating a => x:{a | x >= 0} -> {v:a | (if x >= 1 then 1 <= v && v <= x else x <= v && v <= 1) && (x = 0 => v = 0)} @-}
{-@ assume (**) :: Floating a => x:a -> y:{a | (x = 0 => y >= 0) && (x < 0 => y = Num_convert (roundedDown y))}
                -> {v:a | (x > 0 => v > 0) && (x = 0 || y = 2 => v >= 0) && (x >= 1 && y >= 0 => v >= 1) && (0 <= x && x <= 1 && y >= 0 => v <= 1)} @-}
{-@ assume logBase :: Floating a => base:{a | base > 0 && base /= 1} -> x:{a | x > 0}
                   -> {v:a | ((v = 0) <=> (x = 1)) && (base > 1 => ((v > 0) <=> (x > 1)))} @-}
{-@ assume sin :: Floating a => a -> {v:a | 0 - 1 <= v && v <= 1} @-}
{-@ assume cos :: Floating a => a -> {v:a | 0 - 1 <= v && v <= 1} @-}
{-@ assume asin :: Floating a => {x:a | 0 - 1 <= x && x <= 1} -> a @-}
{-@ assume acos :: Floating a => {x:a | 0 - 1 <= x && x <= 1} -> {v:a | v >= 0} @-}
{-@ assume cosh :: Floating a => a -> {v:a | v >= 1} @-}
{-@ assume tanh :: Floating a => a -> {v:a | 0 - 1 < v && v < 1} @-}
{-@ assume acosh :: Floating a => {x:a | x >= 1} -> {v:a | v >= 0} @-}
{-@ assume atanh :: Floating a => {x:a | 0 - 1 < x && x < 1} -> a @-}
class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  (**), logBase :: a -> a -> a
  sqrt x = x ** 0.5
  x ** y = exp (anyLog x * y)
  logBase base x = anyLog x `over` anyLog base
  tan x = sin x `over` cos x
  tanh x = sinh x / cosh x
  log1p x = anyLog (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

-- Outside their domains these give an infinity or NaN, which is what the defaults should return.
{-@ ignore anyLog @-}
anyLog :: Floating a => a -> a
anyLog x = log x

{-@ ignore over @-}
over :: Fractional a => a -> a -> a
over x y = x / y

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of (digits, power) -> if digits == 0 then 0 else power + floatDigits x
  significand x = case decodeFloat x of (digits, _) -> encodeFloat digits (negate (floatDigits x))
  scaleFloat extra x = case decodeFloat x of (digits, power) -> encodeFloat digits (power + extra)
  atan2 y x
    | x > 0 = atan (y / x)
    | x < 0 = atan (y / x) + (if y < 0 then negate pi else pi)
    | otherwise = signum y * pi / 2

foreign import prim "doubleEqual" eqDouble :: Double -> Double -> Bool
foreign import prim "doubleLess" ltDouble :: Double -> Double -> Bool
foreign import prim "doubleAdd" plusDouble :: Double -> Double -> Double
foreign import prim "doubleSubtract" minusDouble :: Double -> Double -> Double
foreign import prim "doubleMultiply" timesDouble :: Double -> Double -> Double
foreign import prim "doubleDivide" divideDouble :: Double -> Double -> Double
foreign import prim "doublePower" powerDouble :: Double -> Double -> Double
foreign import prim "doubleFromFraction" fractionToDouble :: Integer -> Integer -> Double
foreign import prim "doubleDecode" decodeDouble :: Double -> (Integer, Int)

-- | Applies the function of the C maths library that has this name.
foreign import prim "doubleFunction" mathsFunction :: String -> Double -> Double

{-@ define float2Double x = Num_convert x @-}
foreign import prim "identity" float2Double :: Float -> Double

{-@ define double2Float x = Num_convert x @-}
foreign import prim "doubleRoundToFloat" double2Float :: Double -> Float

{-@ inline int2Double @-}
int2Double :: Int -> Double
int2Double n = fromIntegral n

{-@ inline int2Float @-}
int2Float :: Int -> Float
int2Float n = fromIntegral n

double2Int :: Double -> Int
double2Int = truncate

float2Int :: Float -> Int
float2Int = truncate

instance Eq Double where
  (==) = eqDouble

instance Ord Double where
  (<) = ltDouble
  x <= y = ltDouble x y || eqDouble x y
  x > y = ltDouble y x
  x >= y = ltDouble y x || eqDouble x y

instance Num Double where
  (+) = plusDouble
  (-) = minusDouble
  (*) = timesDouble
  negate x = timesDouble x (minusDouble 0 1)
  abs x = if x < 0 then 0 - x else x + 0
  signum x = if x < 0 then 0 - 1 else if x > 0 then 1 else x
  fromInteger n = fractionToDouble n 1

instance Fractional Double where
  (/) = divideDouble
  fromRational x = fractionToDouble (numerator x) (denominator x)

instance Real Double where
  toRational x = case decodeDouble x of (digits, power) -> fromInteger digits * 2 ^^ power

instance Floating Double where
  pi = 3.141592653589793
  (**) = powerDouble
  exp = mathsFunction "exp"
  log = mathsFunction "log"
  sqrt = mathsFunction "sqrt"
  sin = mathsFunction "sin"
  cos = mathsFunction "cos"
  tan = mathsFunction "tan"
  asin = mathsFunction "asin"
  acos = mathsFunction "acos"
  atan = mathsFunction "atan"
  sinh = mathsFunction "sinh"
  cosh = mathsFunction "cosh"
  tanh = mathsFunction "tanh"
  asinh = mathsFunction "asinh"
  acosh = mathsFunction "acosh"
  atanh = mathsFunction "atanh"

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat = decodeDouble
  encodeFloat digits power = fromRational (fromInteger digits * 2 ^^ power)
  isNaN x = not (eqDouble x x)
  isInfinite x = x /= 0 && x + x == x
  isDenormalized x = x /= 0 && abs x < encodeFloat 1 (-1022)
  isNegativeZero x = x == 0 && divideDouble 1 x < 0
  isIEEE _ = True

instance Eq Float where
  x == y = float2Double x == float2Double y

instance Ord Float where
  x < y = float2Double x < float2Double y
  x <= y = float2Double x <= float2Double y
  x > y = float2Double x > float2Double y
  x >= y = float2Double x >= float2Double y

instance Num Float where
  (+) = inDouble plusDouble
  (-) = inDouble minusDouble
  (*) = inDouble timesDouble
  negate x = double2Float (negate (float2Double x))
  abs x = double2Float (abs (float2Double x))
  signum x = double2Float (signum (float2Double x))
  fromInteger n = double2Float (fromInteger n)

instance Fractional Float where
  (/) = inDouble divideDouble
  fromRational x = double2Float (fromRational x)

instance Real Float where
  toRational x = toRational (float2Double x)

instance Floating Float where
  pi = double2Float pi
  (**) = inDouble powerDouble
  exp = floatFunction "exp"
  log = floatFunction "log"
  sqrt = floatFunction "sqrt"
  sin = floatFunction "sin"
  cos = floatFunction "cos"
  tan = floatFunction "tan"
  asin = floatFunction "asin"
  acos = floatFunction "acos"
  atan = floatFunction "atan"
  sinh = floatFunction "sinh"
  cosh = floatFunction "cosh"
  tanh = floatFunction "tanh"
  asinh = floatFunction "asinh"
  acosh = floatFunction "acosh"
  atanh = floatFunction "atanh"

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = case decodeDouble (float2Double x) of
    (digits, power) -> if digits == 0 then (0, 0) else (digits `quot` 2 ^ (29 :: Int), power + 29)
  encodeFloat digits power = double2Float (encodeFloat digits power)
  isNaN x = isNaN (float2Double x)
  isInfinite x = isInfinite (float2Double x)
  isDenormalized x = x /= 0 && abs x < encodeFloat 1 (-126)
  isNegativeZero x = isNegativeZero (float2Double x)
  isIEEE _ = True

inDouble :: (Double -> Double -> Double) -> Float -> Float -> Float
inDouble f x y = double2Float (f (float2Double x) (float2Double y))

floatFunction :: String -> Float -> Float
floatFunction name x = double2Float (mathsFunction name (float2Double x))

instance RealFrac Double where
  properFraction x = case properFraction (toRational x) of (whole, part) -> (whole, fromRational part)

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = stepping 1
  enumFromThen x y = stepping (y - x) x
  enumFromTo x end = while (<= end + 0.5) (stepping 1 x)
  enumFromThenTo = steppingThenTo

instance RealFrac Float where
  properFraction x = case properFraction (toRational x) of (whole, part) -> (whole, fromRational part)

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = stepping 1
  enumFromThen x y = stepping (y - x) x
  enumFromTo x end = while (<= end + 0.5) (stepping 1 x)
  enumFromThenTo = steppingThenTo

-- | Each element is computed from the first, so that rounding does not add up.
stepping :: Num a => a -> a -> [a]
stepping step x = map (\count -> x + count * step) (countBy 1 0)

steppingThenTo :: (Fractional a, Ord a) => a -> a -> a -> [a]
steppingThenTo x y end = while (if y >= x then (<= limit) else (>= limit)) (stepping (y - x) x)
  where
    limit = end + (y - x) / 2

while :: (a -> Bool) -> [a] -> [a]
while holds = foldr (\x rest -> if holds x then x : rest else []) []
