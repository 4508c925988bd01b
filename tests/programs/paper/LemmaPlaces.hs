-- | A lemma counts in a `let`, in a `where` and in a guard alike.
module LemmaPlaces where

import Language.Haskell.Liquid.ProofCombinators

{-@ measure weight :: Int -> Int @-}

{-@ assume weigh :: n:Int -> {v:Int | v = weight n} @-}
weigh :: Int -> Int
weigh = abs

{-@ assume isNatural :: n:Int -> {weight n >= 0} @-}
isNatural :: Int -> Proof
isNatural _ = trivial

{-@ inLet, inWhere, inGuard :: Int -> Nat @-}
inLet, inWhere, inGuard :: Int -> Int
inLet n = let lemma k = isNatural k in weigh n ? lemma n
inWhere n = weigh n ? lemma n
  where
    lemma k = isNatural k
inGuard n | let w = weigh n ? isNatural n = w
