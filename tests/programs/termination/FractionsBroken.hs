-- | A number of any type may be a fraction, and step over zero.
module FractionsBroken where

{-@ steps :: (Num a, Ord a) => {n:a | n >= 0} -> Int @-}
steps :: (Num a, Ord a) => a -> Int
steps n = if n <= 0 then 0 else 1 + steps (max 0 (n - 1))
--                                         ^^^^^^^^^^^^^ error[termination]
