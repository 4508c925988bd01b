{-@ LIQUID "--reflection" @-}
-- | Capture-avoiding substitution. `Scope` is abstract, and grows only by `enter`, which picks a
-- name that captures nothing. The refinements make sure that no variable leaves its scope.
module Substitution (Term (..), Scope, scopeOf, substitute) where

import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.Set (Set)
import qualified Data.Set as Set

data Term = Variable Int | Apply Term Term | Lambda Int Term

{-@ measure free @-}
free :: Term -> Set Int
free (Variable x) = Set.singleton x
free (Apply f x) = Set.union (free f) (free x)
free (Lambda x body) = Set.delete x (free body)

newtype Scope = Scope (Set Int)

{-@ measure names @-}
names :: Scope -> Set Int
names (Scope set) = set

{-@ type In S = {t:Term | Set.isSubsetOf (free t) (names S)} @-}

{-@ scopeOf :: t:Term -> {s:Scope | names s = free t} @-}
scopeOf :: Term -> Scope
scopeOf = Scope . free

-- | A name for a binder, its own if that is not taken, and the scope under it.
{-@ enter :: outer:Scope -> Int
          -> (x :: {x:Int | not (Set.member x (names outer))}, {inner:Scope | names inner = Set.insert x (names outer)})
  @-}
enter :: Scope -> Int -> (Int, Scope)
enter (Scope taken) wanted = (name, Scope (Set.insert name taken))
  where
    name = if Set.member wanted taken then above wanted (Set.toList taken) else wanted

{-@ above :: low:Int -> xs:[Int] -> {v:Int | low <= v && not (Set.member v (Set.fromList xs))} @-}
above :: Int -> [Int] -> Int
above low [] = low
above low (x : xs) = above (max low (x + 1)) xs

{-@ substitute :: scope:Scope -> values:IntMap (In scope)
               -> {t:Term | Set.isSubsetOf (free t) (IntMap.keysSet values)} -> In scope
  @-}
substitute :: Scope -> IntMap Term -> Term -> Term
substitute _ values (Variable x) = values IntMap.! x
substitute scope values (Apply f x) = Apply (substitute scope values f) (substitute scope values x)
substitute scope values (Lambda x body) = Lambda y (substitute inner (IntMap.insert x (Variable y) values) body)
  where
    (y, inner) = enter scope x
