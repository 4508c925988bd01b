module FreeVariableEscapesMended where

import Data.Set (Set)
import qualified Data.Set as Set

data Term = Name Int | Bind Int Term

{-@ measure free @-}
free :: Term -> Set Int
free (Name x) = Set.singleton x
free (Bind x t) = Set.difference (free t) (Set.singleton x)

{-@ body :: s:Set Int -> {t:Term | Set.isSubsetOf (free t) s} -> {v:Term | Set.isSubsetOf (free v) s} @-}
body :: Set Int -> Term -> Term
body s (Bind x t) | Set.member x s = t
body _ t = t
