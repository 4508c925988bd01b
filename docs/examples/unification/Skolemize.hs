{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
-- | Replaces existential variables by unknowns. Every binder and unknown gets a fresh name, so the
-- table of scopes only grows and nothing is captured.
module Skolemize (Formula (..), freeInFormula, skolemize) where

import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Language.Haskell.Liquid.ProofCombinators
import Language.Haskell.Liquid.State
import Terms

-- | The terms of a formula have no unknowns yet.
{-@ data Formula = Is {left :: Plain, right :: Plain} | And Formula Formula | Forall Int Formula | Exists Int Formula @-}
data Formula = Is Term Term | And Formula Formula | Forall Int Formula | Exists Int Formula

{-@ type Plain = {t:Term | Set.null (unknowns t)} @-}

{-@ measure freeInFormula @-}
freeInFormula :: Formula -> Set Int
freeInFormula (Is a b) = Set.union (free a) (free b)
freeInFormula (And a b) = Set.union (freeInFormula a) (freeInFormula b)
freeInFormula (Forall x body) = Set.delete x (freeInFormula body)
freeInFormula (Exists x body) = Set.delete x (freeInFormula body)

{-@ type Good Table Scope = {t:Term | agrees Table t && Set.isSubsetOf (free t) Scope} @-}

-- | `values` gives each free variable its term, in agreement with the part `known` of the state.
{-@ skolemize :: known:Scopes -> scope:Set Int -> values:Map Int (Good known scope)
              -> {f:Formula | Set.isSubsetOf (freeInFormula f) (Map.keysSet values)}
              -> State < {\before -> Map.isSubmapOf known before}
                       , {\before goal after -> Map.isSubmapOf before after && goalAgrees after goal
                                             && Set.isSubsetOf (freeInGoal goal) scope} > Scopes Goal
  @-}
skolemize :: Scopes -> Set Int -> Map Int Term -> Formula -> State Scopes Goal
skolemize known scope values (Is a b) = do
  now <- get
  let goal = Equal (rename known scope values a) (rename known scope values b)
  pure (goal ? goalStillAgrees known now goal)
skolemize known scope values (And a b) = do
  first <- skolemize known scope values a
  between <- get
  second <- skolemize known scope values b
  after <- get
  pure (Both first second ? goalStillAgrees between after first)
skolemize known scope values (Forall x body) = do
  let y = fresh scope
  goal <- skolemize known (Set.insert y scope) (Map.insert x (Variable y) values) body
  pure (Every y goal)
skolemize known scope values (Exists x body) = do
  before <- get
  let u = fresh (Map.keysSet before)
      after = Map.insert u scope before
      carried = Map.map (\t -> t ? stillAgrees known after t) values
  put after
  skolemize after scope (Map.insert x (Unknown u scope) carried) body

{-@ rename :: known:Scopes -> scope:Set Int -> values:Map Int (Good known scope)
           -> {t:Plain | Set.isSubsetOf (free t) (Map.keysSet values)} -> Good known scope
  @-}
rename :: Scopes -> Set Int -> Map Int Term -> Term -> Term
rename _ _ values (Variable x) = values Map.! x
rename _ _ _ Unit = Unit
rename known scope values (Pair a b) = Pair (rename known scope values a) (rename known scope values b)

{-@ fresh :: taken:Set Int -> {v:Int | not (Set.member v taken)} @-}
fresh :: Set Int -> Int
fresh taken = above 0 (Set.toList taken)
  where
    {-@ above :: low:Int -> xs:[Int] -> {v:Int | low <= v && not (Set.member v (Set.fromList xs))} @-}
    above :: Int -> [Int] -> Int
    above low [] = low
    above low (x : xs) = above (max low (x + 1)) xs
