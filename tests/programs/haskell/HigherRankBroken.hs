{-# LANGUAGE RankNTypes #-}
module HigherRankBroken where

{-@ both :: (forall a. a -> a) -> (Nat, Bool) -> (Nat, Bool) @-}
both :: (forall a. a -> a) -> (Int, Bool) -> (Int, Bool)
both f (n, b) = (f (n - 1), f b)
--               ^^^^^^^^^ error[postcondition]
