{-@ LIQUID "--reflection" @-}
module Equational where

import Language.Haskell.Liquid.ProofCombinators
import Lists

{-@ rightUnit :: xs:[a] -> {append xs [] = xs} @-}
rightUnit :: [a] -> Proof
rightUnit [] = append [] [] === [] *** QED
rightUnit (x : xs) = append (x : xs) [] === x : append xs [] ? rightUnit xs === x : xs *** QED
