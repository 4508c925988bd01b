-- | Unbounded integers.
module GHC.Integer (Integer) where
