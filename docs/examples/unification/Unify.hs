{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
-- | Solves a closed formula. Each solution passes the scope check and the occurs check.
--
-- An unknown is not narrowed to fit another's scope, so some solvable formulas are refused.
module Unify (solve) where

import qualified Data.Map as Map
import qualified Data.Set as Set
import Language.Haskell.Liquid.State
import Skolemize
import Terms

{-@ type Solution Table =
      (u :: {u:Int | Map.member u Table},
       {t:Term | agrees Table t && Set.isSubsetOf (free t) (Table Map.! u) && not (Set.member u (unknowns t))})
  @-}

{-@ solve :: {f:Formula | Set.null (freeInFormula f)} -> (scopes :: Scopes, Maybe [Solution scopes]) @-}
solve :: Formula -> (Scopes, Maybe [(Int, Term)])
solve formula = case runState (skolemize Map.empty Set.empty Map.empty formula) Map.empty of
  (goal, scopes) -> (scopes, unify (Map.size scopes) scopes goal)

-- | Each round solves an unknown, so there are no more rounds than unknowns.
{-@ unify :: rounds:Nat -> scopes:Scopes -> {g:Goal | goalAgrees scopes g} -> Maybe [Solution scopes] @-}
unify :: Int -> Scopes -> Goal -> Maybe [(Int, Term)]
unify rounds scopes goal = case stepInGoal scopes goal of
  Solved -> Just []
  Found solution@(u, t) | rounds > 0 -> (solution :) <$> unify (rounds - 1) scopes (replaceInGoal scopes u t goal)
  _ -> Nothing

data Step a = Solved | Stuck | Found a

orElse :: Step a -> Step a -> Step a
orElse Solved next = next
orElse first _ = first

{-@ stepInGoal :: scopes:Scopes -> {g:Goal | goalAgrees scopes g} -> Step (Solution scopes) @-}
stepInGoal :: Scopes -> Goal -> Step (Int, Term)
stepInGoal scopes (Equal a b) = step scopes a b
stepInGoal scopes (Both a b) = stepInGoal scopes a `orElse` stepInGoal scopes b
stepInGoal scopes (Every _ goal) = stepInGoal scopes goal

{-@ type Agreeing Table = {t:Term | agrees Table t} @-}

{-@ step :: scopes:Scopes -> Agreeing scopes -> Agreeing scopes -> Step (Solution scopes) @-}
step :: Scopes -> Term -> Term -> Step (Int, Term)
step _ (Unknown u _) (Unknown w _) | u == w = Solved
step _ (Unknown u scope) t | Set.isSubsetOf (free t) scope && Set.notMember u (unknowns t) = Found (u, t)
step _ t (Unknown u scope) | Set.isSubsetOf (free t) scope && Set.notMember u (unknowns t) = Found (u, t)
step _ (Variable x) (Variable y) | x == y = Solved
step _ Unit Unit = Solved
step scopes (Pair a b) (Pair c d) = step scopes a c `orElse` step scopes b d
step _ _ _ = Stuck

{-@ replace :: scopes:Scopes -> Int -> Agreeing scopes -> Agreeing scopes -> Agreeing scopes @-}
replace :: Scopes -> Int -> Term -> Term -> Term
replace _ u solution (Unknown w _) | u == w = solution
replace scopes u solution (Pair a b) = Pair (replace scopes u solution a) (replace scopes u solution b)
replace _ _ _ t = t

{-@ replaceInGoal :: scopes:Scopes -> Int -> Agreeing scopes -> {g:Goal | goalAgrees scopes g} -> {v:Goal | goalAgrees scopes v} @-}
replaceInGoal :: Scopes -> Int -> Term -> Goal -> Goal
replaceInGoal scopes u solution (Equal a b) = Equal (replace scopes u solution a) (replace scopes u solution b)
replaceInGoal scopes u solution (Both a b) = Both (replaceInGoal scopes u solution a) (replaceInGoal scopes u solution b)
replaceInGoal scopes u solution (Every x goal) = Every x (replaceInGoal scopes u solution goal)
