{-# LANGUAGE StandaloneDeriving, FlexibleInstances #-}
module StandaloneInstance where

newtype K = K Int
deriving instance Eq K
data T a = T a
deriving instance Eq (T K)
probe = if T (K 1) == T (K 2) then error "reached" else 'a'
