-- | A binding of an unlifted type is evaluated at once.
{-# LANGUAGE UnliftedNewtypes #-}
{-# LANGUAGE MagicHash #-}
module UnliftedBindingBroken where

import GHC.Exts
newtype U = U Int#
g :: Int -> U
g (I# x) = U x
f :: Int -> Int
f n = let u = g (10 `div` n) in if n == 0 then 0 else case u of U x -> I# x
--                        ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
probe = f 0
