{-# LANGUAGE FlexibleContexts, StandaloneDeriving, UndecidableInstances #-}

-- | The context of the derived instance leads back to it, so `minBound` is endless.
module BoundOfFixpointBroken where

newtype Fix f = Fix (f (Fix f))

deriving instance Bounded (f (Fix f)) => Bounded (Fix f)

data Layer a = Layer Int a deriving (Bounded)

least :: () -> Fix Layer
least _ = minBound
-- error[termination]
