{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}
module UndecidedSorts where

import Language.Haskell.Liquid.ProofCombinators

data Claim a = Short [a]

data Evidence a where
  {-@ None :: Prop (Short []) @-}
  None :: Evidence a
  {-@ One :: x:a -> Prop (Short [x]) @-}
  One :: a -> Evidence a

{-@ count :: xs:[a] -> Prop (Short xs) -> Int @-}
count :: [a] -> Evidence a -> Int
count [] None = 0
count [_] (One _) = 1
