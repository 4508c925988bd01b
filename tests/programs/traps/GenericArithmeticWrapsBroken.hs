module GenericArithmeticWrapsBroken where

import Data.Word

{-@ next :: Num a => x:a -> {v:a | v > x} @-}
next :: Num a => a -> a
next x = x + 1

{-@ positive :: x:{_ | x >= 0} -> {v:_ | v > 0} @-}
positive :: Word8 -> Word8
positive x = next x
--           ^^^^^^ error[postcondition]
