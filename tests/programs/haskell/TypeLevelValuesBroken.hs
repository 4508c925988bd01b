{-# LANGUAGE DataKinds, KindSignatures #-}
module TypeLevelValuesBroken where

import GHC.TypeLits

{-@ data Index n = Index {position :: {v:Nat | v < n}} @-}
data Index (n :: GHC.TypeLits.Nat) = Index {position :: Int}

lastOfThree :: Index 3
lastOfThree = Index 3
--                  ^ error[precondition]: v < 3
