{-# LANGUAGE FlexibleInstances, IncoherentInstances, MultiParamTypeClasses, TypeFamilies #-}
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
-- | `own "a"` is 2, which the equation of the instance for lists would make 1.
module IncoherentEquationBroken where

class Tag a r where
  tag :: a -> r -> Int

instance a ~ b => Tag a [b] where
--                ^^^^^^^^^ warning[unsupported]: this instance overlaps another, whose methods are unfolded in proofs
  {-@ reflect tag @-}
  tag _ _ = 1

instance a ~ b => Tag a b where
--                ^^^^^^^ warning[unsupported]: this instance overlaps another, whose methods are unfolded in proofs
  tag _ _ = 2

{-@ reflect own @-}
own :: a -> Int
own x = tag x x
