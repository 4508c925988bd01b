{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
-- | Terms with unknowns, each of which may be solved only with the variables of its own scope.
module Terms where

import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Language.Haskell.Liquid.ProofCombinators

data Term = Variable Int | Unknown Int (Set Int) | Unit | Pair Term Term

-- | What is left of a formula once its existential variables are unknowns.
data Goal = Equal Term Term | Both Goal Goal | Every Int Goal

-- | The scope of each unknown.
type Scopes = Map Int (Set Int)

{-@ measure free @-}
free :: Term -> Set Int
free (Variable x) = Set.singleton x
free (Unknown _ scope) = scope
free Unit = Set.empty
free (Pair a b) = Set.union (free a) (free b)

{-@ measure freeInGoal @-}
freeInGoal :: Goal -> Set Int
freeInGoal (Equal a b) = Set.union (free a) (free b)
freeInGoal (Both a b) = Set.union (freeInGoal a) (freeInGoal b)
freeInGoal (Every x goal) = Set.delete x (freeInGoal goal)

{-@ measure unknowns @-}
unknowns :: Term -> Set Int
unknowns (Unknown u _) = Set.singleton u
unknowns (Pair a b) = Set.union (unknowns a) (unknowns b)
unknowns _ = Set.empty

-- | Whether each unknown carries the scope that the table gives it.
{-@ reflect agrees @-}
agrees :: Scopes -> Term -> Bool
agrees scopes (Unknown u scope) = Map.lookup u scopes == Just scope
agrees scopes (Pair a b) = agrees scopes a && agrees scopes b
agrees _ _ = True

{-@ reflect goalAgrees @-}
goalAgrees :: Scopes -> Goal -> Bool
goalAgrees scopes (Equal a b) = agrees scopes a && agrees scopes b
goalAgrees scopes (Both a b) = goalAgrees scopes a && goalAgrees scopes b
goalAgrees scopes (Every _ goal) = goalAgrees scopes goal

{-@ stillAgrees :: old:Scopes -> {new:Scopes | Map.isSubmapOf old new} -> {t:Term | agrees old t} -> {agrees new t} @-}
stillAgrees :: Scopes -> Scopes -> Term -> Proof
stillAgrees old new (Pair a b) = stillAgrees old new a ? stillAgrees old new b
stillAgrees _ _ _ = trivial

{-@ goalStillAgrees :: old:Scopes -> {new:Scopes | Map.isSubmapOf old new} -> {g:Goal | goalAgrees old g} -> {goalAgrees new g} @-}
goalStillAgrees :: Scopes -> Scopes -> Goal -> Proof
goalStillAgrees old new (Equal a b) = stillAgrees old new a ? stillAgrees old new b
goalStillAgrees old new (Both a b) = goalStillAgrees old new a ? goalStillAgrees old new b
goalStillAgrees old new (Every _ goal) = goalStillAgrees old new goal
