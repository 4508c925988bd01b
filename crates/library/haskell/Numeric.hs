-- | Numbers as text in other bases.
module Numeric (showInt, showHex, showOct, showBin, showIntAtBase, showFloat, showFFloat, showEFloat, readDec, readHex, readOct, Floating (..)) where

import Data.Char
import GHC.Float (Floating (..))

{-@ lazy showIntAtBase @-}
{-@ showIntAtBase :: Integral a => base:{a | base > 1} -> ({d:Nat | d < base} -> Char) -> {n:a | n >= 0} -> ShowS @-}
showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n rest
  | n < base = digit (fromIntegral n) : rest
  | otherwise = showIntAtBase base digit (n `div` base) (digit (fromIntegral (n `mod` base)) : rest)

{-@ showInt :: Integral a => {n:a | n >= 0} -> ShowS @-}
{-@ showHex :: Integral a => {n:a | n >= 0} -> ShowS @-}
{-@ showOct :: Integral a => {n:a | n >= 0} -> ShowS @-}
{-@ showBin :: Integral a => {n:a | n >= 0} -> ShowS @-}
showInt, showHex, showOct, showBin :: Integral a => a -> ShowS
showInt n = showIntAtBase 10 intToDigit n
showHex n = showIntAtBase 16 intToDigit n
showOct n = showIntAtBase 8 intToDigit n
showBin n = showIntAtBase 2 intToDigit n

foreign import prim "doubleShowFixed" showFixed :: Maybe Int -> Double -> String
foreign import prim "doubleShowScientific" showScientific :: Maybe Int -> Double -> String

showFloat :: RealFloat a => a -> ShowS
showFloat x = shows (realToFrac x :: Double)

showFFloat, showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat decimals x = showString (showFixed decimals (realToFrac x))
showEFloat decimals x = showString (showScientific decimals (realToFrac x))

readDec, readHex, readOct :: (Eq a, Num a) => ReadS a
readDec = readInBase 10
readHex = readInBase 16
readOct = readInBase 8

readInBase :: Num a => Int -> ReadS a
readInBase base text = case span (\c -> value c < base) text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n c -> n * fromIntegral base + fromIntegral (value c)) 0 digits, rest)]
  where
    value c = if isHexDigit c then digitToInt c else base
