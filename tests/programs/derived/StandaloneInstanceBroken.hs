-- | The derived `==` uses the written one.
{-# LANGUAGE StandaloneDeriving, FlexibleInstances #-}
module StandaloneInstanceBroken where

newtype K = K Int
instance Eq K where _ == _ = True
data T a = T a
deriving instance Eq (T K)
probe = if T (K 1) == T (K 2) then error "reached" else 'a'
--                                       ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
