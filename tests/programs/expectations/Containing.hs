-- Liquid Haskell's heading for an error is understood.
{-@ LIQUID "--expect-error-containing=Liquid Type Mismatch" @-}
module Containing where

{-@ negative :: Nat @-}
negative :: Int
negative = 1 - 2
