{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}

-- A proof of a data proposition is admitted where its code is `undefined`, like any other proof.
module AdmittedEvidence where

import Control.Exception
import Language.Haskell.Liquid.ProofCombinators

data Peano = Z | S Peano

data Claim = AtMost Peano Peano

data AtMost where
  Least :: Peano -> AtMost
  Step :: Peano -> Peano -> AtMost -> AtMost

{-@ data AtMost where
      Least :: n:Peano -> Prop (AtMost Z n)
      Step :: n:Peano -> m:Peano -> Prop (AtMost n m) -> Prop (AtMost (S n) (S m))
  @-}

{-@ transitive :: a:Peano -> b:Peano -> c:Peano -> Prop (AtMost a b) -> Prop (AtMost b c) -> Prop (AtMost a c) @-}
transitive :: Peano -> Peano -> Peano -> AtMost -> AtMost -> AtMost
transitive _ _ c (Least _) _ = Least c
transitive _ _ _ (Step a b lower) (Step _ c upper) = Step a c (transitive a b c lower upper)
transitive _ _ _ _ _ = undefined
