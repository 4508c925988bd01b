module GenericArithmeticWraps where

import Data.Word

{-@ next :: Num a => x:a -> {v:a | v > x} @-}
next :: Num a => a -> a
next x = x + 1

{-@ positive :: x:{_ | x >= 0} -> {v:_ | v > 0} @-}
positive :: Integer -> Integer
positive x = next x
