module Remainders where

import Data.Fixed (div', divMod', mod')

{-@ bearing :: Double -> {v:Double | 0 <= v && v < 360} @-}
bearing :: Double -> Double
bearing degrees = degrees `mod'` 360

{-@ below :: Rational -> {v:Rational | v <= 0} @-}
below :: Rational -> Rational
below x = x `mod'` (-1)

{-@ tiles :: {width:Double | width >= 0} -> Double -> Nat @-}
tiles :: Double -> Double -> Int
tiles width size = if size > 0 then width `div'` size else 0

{-@ clock :: {seconds:Double | seconds >= 0} -> (Nat, {v:Double | v < 60}) @-}
clock :: Double -> (Int, Double)
clock seconds = seconds `divMod'` 60
