-- | An inner context lets `a` be fractional.
{-# LANGUAGE RankNTypes #-}
module InnerContextBroken where

f :: Ord a => a -> (Num a => Char)
f x = if x > 0 && x < 1 then error "reached" else 'a'
--                                 ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
probe = f (0.5 :: Double)
