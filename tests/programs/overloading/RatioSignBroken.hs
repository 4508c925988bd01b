-- At `Int8`, the sign of -128 cannot be moved to the numerator.
module RatioSignBroken where

import Data.Int
import Data.Ratio

{-@ parts :: {n:Int8 | n /= 0} -> {v:Int8 | v > 0} @-}
parts :: Int8 -> Int8
parts n = denominator (1 % n)
--        ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `parts` may not satisfy `v > 0`

{-@ flipped :: {n:Int8 | n < 0} -> {v:Int8 | v > 0} @-}
flipped :: Int8 -> Int8
flipped n = numerator (n % (-1))
--          ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `flipped` may not satisfy `v > 0`
