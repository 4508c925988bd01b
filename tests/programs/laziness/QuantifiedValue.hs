{-# LANGUAGE RankNTypes #-}
module QuantifiedValue where

newtype Poly = Poly (forall a. a -> a)

{-@ use :: Poly -> Nat @-}
use :: Poly -> Int
use (Poly x) = x 1

{-@ natural :: Nat -> Nat @-}
natural :: Int -> Int
natural n = let unused = use undefined in n
