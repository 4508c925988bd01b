{-# LANGUAGE FlexibleInstances, IncoherentInstances, MultiParamTypeClasses, TypeFamilies #-}
-- | Without its equality, the first instance also fits where the second does.
module OptionalReasonBroken where

class Step a r where
  step :: a -> a -> r

instance Step a (() -> Int) where
--       ^^^^^^^^^^^^^^^^^^ warning[unsupported]: this instance overlaps another, and GHC may choose either
  {-@ step :: a -> a -> () -> Pos @-}
  step _ _ _ = 1

instance a ~ b => Step a b where
--                ^^^^^^^^ warning[unsupported]: this instance overlaps another, and GHC may choose either
  step x _ = x
