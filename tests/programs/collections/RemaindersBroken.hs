module RemaindersBroken where

import Data.Fixed (div', divMod', mod')
import Data.Int (Int8)

-- Unlike `/`, these throw at a divisor of zero.
phase :: Double -> Double -> Double
phase time period = time `mod'` period
--                              ^^^^^^ error[precondition]: this argument may not meet what `mod'` requires: `period /= 0`

tiles :: Double -> Double -> Int
tiles width size = if size >= 0 then width `div'` size else 0
--                                                ^^^^ error[precondition]: this argument may not meet what `div'` requires: `size /= 0`

split :: Double -> Double -> (Int, Double)
split total part = total `divMod'` part
--                                 ^^^^ error[precondition]: this argument may not meet what `divMod'` requires: `part /= 0`

{-@ bearing :: Double -> {v:Double | v <= 359} @-}
bearing :: Double -> Double
bearing degrees = degrees `mod'` 360
--                ^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `bearing` may not satisfy `v <= 359`

{-@ minutes :: Double -> Nat @-}
minutes :: Double -> Int
minutes seconds = seconds `div'` 60
--                ^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `minutes` may not satisfy `v >= 0`

-- The quotient wraps.
{-@ hours :: {seconds:Double | seconds >= 0} -> {v:Int8 | v >= 0} @-}
hours :: Double -> Int8
hours seconds = seconds `div'` 3600
--              ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `hours` may not satisfy `v >= 0`

-- So does this one, and the remainder is computed from it.
{-@ clock :: Double -> (Int8, {v:Double | v < 60}) @-}
clock :: Double -> (Int8, Double)
clock seconds = seconds `divMod'` 60
--              ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `clock` may not satisfy `v < 60`
