-- A denominator is positive unless the numbers wrap, and is never zero.
module RatioSign where

import Data.Int
import Data.Ratio

{-@ parts :: Rational -> {v:Integer | v > 0} @-}
parts :: Rational -> Integer
parts = denominator

whole :: Ratio Int8 -> Int8
whole fraction = numerator fraction `div` denominator fraction
