-- | At `Word8` the sum wraps round to zero.
module MeasureAtBytesBroken where

import Data.Word

{-@ measure weight @-}
{-@ weight :: (Ord a, Num a) => [a] -> {v:a | v > 0} @-}
weight :: (Ord a, Num a) => [a] -> a
weight [] = 1
weight (x : xs) = if x > 0 then x + weight xs else weight xs

share :: [Word8] -> Word8
share xs = 100 `div` weight xs
--                   ^^^^^^^^^ error[precondition]
