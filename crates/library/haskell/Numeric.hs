-- | Numbers as text in other bases.
module Numeric
  ( showSigned, showInt, showHex, showOct, showBin, showIntAtBase, showFloat, showFFloat, showEFloat
  , readInt, readDec, readHex, readOct, readBin, lexDigits, fromRat, Floating (..)
  ) where

import Data.Char
import GHC.Float (Floating (..))

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude precedence x
  | x < 0 = showParen (precedence > 6) (\rest -> '-' : showMagnitude (negate x) rest)
  | otherwise = showMagnitude x

{-@ showIntAtBase :: Integral a => base:{a | base > 1} -> ({d:Nat | d < base} -> Char) -> n:{a | n >= 0}
                  -> rest:String -> {v:String | len v > len rest} / [n] @-}
showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | n < base = digit (fromIntegral n) : rest
  | otherwise = showIntAtBase base digit (n `div` base) (digit (fromIntegral (n `mod` base)) : rest)

{-@ showInt :: Integral a => {n:a | n >= 0} -> rest:String -> {v:String | len v > len rest} @-}
{-@ showHex :: Integral a => {n:a | n >= 0} -> rest:String -> {v:String | len v > len rest} @-}
{-@ showOct :: Integral a => {n:a | n >= 0} -> rest:String -> {v:String | len v > len rest} @-}
{-@ showBin :: Integral a => {n:a | n >= 0} -> rest:String -> {v:String | len v > len rest} @-}
showInt, showHex, showOct, showBin :: Integral a => a -> ShowS
showInt n = showIntAtBase 10 intToDigit n
showHex n = showIntAtBase 16 intToDigit n
showOct n = showIntAtBase 8 intToDigit n
showBin n = showIntAtBase 2 intToDigit n

foreign import prim "Showing.fixed" showFixed :: Maybe Int -> Double -> String
foreign import prim "doubleShowScientific" showScientific :: Maybe Int -> Double -> String

showFloat :: RealFloat a => a -> ShowS
showFloat x = shows (realToFrac x :: Double)

showFFloat, showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat decimals x = showString (showFixed decimals (realToFrac x))
showEFloat decimals x = showString (showScientific decimals (realToFrac x))

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational

{-@ lexDigits :: text:String -> {v:[({digits:[{c:Char | isDigit c}] | len digits > 0}, {rest:String | len rest < len text})] | len v <= 1} @-}
lexDigits :: ReadS String
lexDigits text = case takeWhile isDigit text of
  [] -> []
  digits -> [(digits, drop (length digits) text)]

{-@ readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> text:String -> {v:[(a, {rest:String | len rest < len text})] | len v <= 1} @-}
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isNumeral value text = case span isNumeral text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n c -> n * base + fromIntegral (value c)) 0 digits, rest)]

{-@ readDec :: (Eq a, Num a) => text:String -> {v:[({n:a | n >= 0 || WrapsAround n}, {rest:String | len rest < len text})] | len v <= 1} @-}
{-@ readHex :: (Eq a, Num a) => text:String -> {v:[({n:a | n >= 0 || WrapsAround n}, {rest:String | len rest < len text})] | len v <= 1} @-}
{-@ readOct :: (Eq a, Num a) => text:String -> {v:[({n:a | n >= 0 || WrapsAround n}, {rest:String | len rest < len text})] | len v <= 1} @-}
{-@ readBin :: (Eq a, Num a) => text:String -> {v:[({n:a | n >= 0 || WrapsAround n}, {rest:String | len rest < len text})] | len v <= 1} @-}
readDec, readHex, readOct, readBin :: (Eq a, Num a) => ReadS a
readDec text = readInBase 10 text
readHex text = readInBase 16 text
readOct text = readInBase 8 text
readBin text = readInBase 2 text

{-@ readInBase :: Num a => Pos -> text:String -> {v:[({n:a | n >= 0 || WrapsAround n}, {rest:String | len rest < len text})] | len v <= 1} @-}
readInBase :: Num a => Int -> ReadS a
readInBase base text = case span (\c -> value c < base) text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n c -> n * fromIntegral base + fromIntegral (value c)) 0 digits, rest)]
  where
    value c = if isHexDigit c then digitToInt c else base
