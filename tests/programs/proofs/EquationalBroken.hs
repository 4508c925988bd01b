{-@ LIQUID "--reflection" @-}
module EquationalBroken where

import Language.Haskell.Liquid.ProofCombinators
import Lists

{-@ rightUnit :: xs:[a] -> {append xs [] = xs} @-}
rightUnit :: [a] -> Proof
rightUnit [] = append [] [] === [] *** QED
rightUnit (x : xs) = append (x : xs) [] === x : append xs [] === x : xs *** QED
--                                                               ^^^^^^ error[precondition]
