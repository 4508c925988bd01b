-- | Under `TB`, `succ` is that of `Bool`.
{-# LANGUAGE GADTs #-}
module IndexChoosesInstanceBroken where

data T a where TB :: T Bool
f :: T a -> a -> a
f TB x = succ x
--            ^ error[precondition]: this argument may not meet what `succ` requires: `v /= true`
probe = f TB True
