-- | Logic defined in another module is usable here, and a reflected function unfolds as an inline one does.
{-@ LIQUID "--ple" @-}
module AcrossModulesBroken where

import qualified Data.Set as Set
import Vocabulary

{-@ same :: table:[(Int, a)] -> {v:Set.Set Int | v = domain table} @-}
same :: [(Int, a)] -> Set.Set Int
same = domain

{-@ zero :: Term -> {v:Term | names v = Set.singleton 0} @-}
zero :: Term -> Term
zero = rename 0

{-@ leaf :: Int -> {v:Term | isName v} @-}
leaf :: Int -> Term
leaf x = Call (Name x) (Name x)
--       ^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
