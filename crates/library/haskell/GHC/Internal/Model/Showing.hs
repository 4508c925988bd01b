{-# LANGUAGE FlexibleInstances #-}
{-@ LIQUID "--no-termination" @-}

-- | Writes floating-point numbers, and the common formats of @printf@.
module GHC.Internal.Model.Showing where

import Data.Char
import GHC.Internal.Model.Core

-- | Of a positive number: @0.25@ is @("25", 0)@.
foreign import prim "doubleDigits" digitsOf :: Double -> (String, Int)

double :: Double -> String
double x
  | x < 0 = '-' : double (negate x)
  | x == 0 = unsignedZero x "0.0"
  | otherwise = case digitsOf x of
      (digits, power)
        | power >= 0 && power <= 7 -> case splitDigits power digits of
            (whole, part) -> orZero whole ++ '.' : orZero part
        | otherwise -> take 1 digits ++ '.' : orZero (drop 1 digits) ++ 'e' : show (power - 1)

foreign import prim "doubleHasSign" hasSign :: Double -> Bool

unsignedZero :: Double -> String -> String
unsignedZero zero text = if hasSign zero then unknown else text

orZero :: String -> String
orZero digits = if null digits then "0" else digits

splitDigits :: Int -> String -> (String, String)
splitDigits power digits = splitAt power (digits ++ replicate (power - length digits) '0')

-- | With so many decimals. Versions of GHC differ on a tie.
{-@ ignore fixed @-}
fixed :: Maybe Int -> Double -> String
fixed (Just decimals) x
  | decimals < 1 = unknown
  | x < 0 = '-' : fixed (Just decimals) (negate x)
  | x == 0 = unsignedZero x ("0." ++ replicate decimals '0')
  | dropped == "5" = unknown
  | otherwise = case splitAt (length padded - decimals) padded of (whole, part) -> whole ++ '.' : part
  where
    (digits, power) = digitsOf x
    (kept, dropped) = splitDigits (max 0 power + decimals) (replicate (negate power) '0' ++ digits)
    rounded = show (foldl (\total digit -> 10 * total + toInteger (ord digit - 48)) 0 kept + (if dropped > "5" then 1 else 0))
    padded = replicate (decimals + 1 - length rounded) '0' ++ rounded
fixed Nothing _ = unknown

-- | The text of an argument, given a precision and a conversion.
class Formatted a where
  formatted :: Maybe Int -> Char -> a -> String

instance Formatted Int where
  formatted precision conversion x = formatted precision conversion (toInteger x)

instance Formatted Integer where
  formatted Nothing 'd' x = show x
  formatted _ _ _ = unknown

instance Formatted Double where
  formatted precision 'f' x = fixed precision x
  formatted _ _ _ = unknown

instance Formatted Char where
  formatted Nothing 'c' c = [c]
  formatted _ _ _ = unknown

instance Formatted [Char] where
  formatted Nothing 's' text = text
  formatted _ _ _ = unknown

-- | Fills the first conversion of a format, and leaves a format.
fill :: Formatted a => String -> a -> String
fill ('%' : '%' : rest) x = '%' : '%' : fill rest x
fill ('%' : '-' : rest) x = converted (\text padding -> text ++ padding) rest x
fill ('%' : '0' : rest) x = converted (\text padding -> if all isDigit text then map (const '0') padding ++ text else unknown) rest x
fill ('%' : rest) x = converted (\text padding -> padding ++ text) rest x
fill (c : rest) x = c : fill rest x
fill [] _ = unknown

converted :: Formatted a => (String -> String -> String) -> String -> a -> String
converted pad format x = case span isDigit format of
  (width, '.' : more) | (decimals, conversion : rest) <- span isDigit more ->
    padded width (formatted (Just (number decimals)) conversion x) rest
  (width, conversion : rest) -> padded width (formatted Nothing conversion x) rest
  _ -> unknown
  where
    number = foldl (\total digit -> 10 * total + ord digit - 48) 0
    padded width text rest = concatMap escaped (pad text (replicate (number width - length text) ' ')) ++ rest
    escaped c = if c == '%' then "%%" else [c]

-- | The text of a format that has all of its arguments.
finish :: String -> String
finish ('%' : '%' : rest) = '%' : finish rest
finish ('%' : _) = unknown
finish (c : rest) = c : finish rest
finish [] = []
