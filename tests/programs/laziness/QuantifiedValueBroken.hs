-- | `forall a. a` has no value that could stand in for `undefined`.
{-# LANGUAGE RankNTypes #-}
module QuantifiedValueBroken where

newtype Poly = Poly (forall a. a)

{-@ use :: Poly -> {v:Int | false} @-}
use :: Poly -> Int
use (Poly x) = x

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = let unused = use undefined in n
-- error[postcondition]: v >= 0
