{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--dependantcase" @-}
module DependentCase where

import Language.Haskell.Liquid.ProofCombinators

{-@ reflect next @-}
next :: Int -> Int
next n = n + 1

data Claim = Computes (Int -> Int)

data Program where
  {-@ Increment :: Prop (Computes next) @-}
  Increment :: Program

{-@ grows :: f:(Int -> Int) -> n:Int -> Prop (Computes f) -> {f n > n} @-}
grows :: (Int -> Int) -> Int -> Program -> Proof
grows _ _ Increment = trivial
