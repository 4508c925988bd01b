-- | The context makes `a` fractional.
{-# LANGUAGE GADTs #-}
module EqualityIsFractionalBroken where

f :: (a ~ Double) => a -> Char
f x = if x > 0 && x < 1 then error "reached" else 'a'
--                                 ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
probe = f 0.5
