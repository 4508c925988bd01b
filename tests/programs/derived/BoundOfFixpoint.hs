{-# LANGUAGE FlexibleContexts, StandaloneDeriving, UndecidableInstances #-}

-- | The context of the derived instance does not lead back to it.
module BoundOfFixpoint where

newtype Fix f = Fix (f (Fix f))

deriving instance Bounded (f (Fix f)) => Bounded (Fix f)

data Layer a = Layer Int Bool deriving (Bounded)

least :: () -> Fix Layer
least _ = minBound
