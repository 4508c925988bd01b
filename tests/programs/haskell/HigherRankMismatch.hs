{-# LANGUAGE RankNTypes #-}
module HigherRankMismatch where

{-@ apply :: ((a, z) -> (z, a)) -> (a, z) -> (a, z) @-}
--           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning[unsupported]
apply :: (forall z. (a, z) -> (a, z)) -> (a, z) -> (a, z)
apply f pair = f pair
