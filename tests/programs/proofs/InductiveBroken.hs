{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module InductiveBroken where

import Language.Haskell.Liquid.ProofCombinators

data Claim = IsEven Int

data Evidence where
  {-@ Base :: Prop (IsEven 0) @-}
  Base :: Evidence
  {-@ Step :: n:Int -> Prop (IsEven n) -> Prop (IsEven (n + 1)) @-}
  Step :: Int -> Evidence -> Evidence

{-@ halves :: n:Int -> Prop (IsEven n) -> {n mod 2 = 0} @-}
halves :: Int -> Evidence -> Proof
halves _ Base = trivial
halves _ (Step m smaller) = halves m smaller
--                          ^^^^^^^^^^^^^^^^ error[postcondition]
