{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Guards that follow from sets, and constructors that follow from what a derivation proves.
module FreshnessBroken where

import qualified Data.Set as Set
import Language.Haskell.Liquid.ProofCombinators

data Term = Var Int | Unit | Pair Term Term deriving (Eq)

{-@ reflect free @-}
free :: Term -> Set.Set Int
free (Var x) = Set.singleton x
free Unit = Set.empty
free (Pair a b) = Set.union (free a) (free b)

{-@ reflect replace @-}
replace :: Int -> Term -> Term -> Term
replace x new (Var y) = if x == y then new else Var y
replace _ _ Unit = Unit
replace x new (Pair a b) = Pair (replace x new a) (replace x new b)

{-@ unchanged :: x:Int -> new:Term -> {t:Term | not (Set_mem x (free new))} -> {replace x new t == t} @-}
unchanged :: Int -> Term -> Term -> Proof
unchanged _ _ (Var _) = ()
--                      ^^ error[postcondition]: the result of `unchanged` may not satisfy `replace x new t == t`
unchanged _ _ Unit = ()
unchanged x new (Pair a b) = unchanged x new a &&& unchanged x new b

data Closed = ClosedUnit | ClosedPair Term Term Closed Closed

{-@ measure subject :: Closed -> Term @-}
{-@ data Closed where
      ClosedUnit :: {v:Closed | subject v == Unit}
      ClosedPair :: a:Term -> b:Term -> {p:Closed | subject p == a} -> {q:Closed | subject q == b}
                 -> {v:Closed | subject v == Pair a b} @-}

{-@ left :: a:Term -> b:Term -> {p:Closed | subject p == Pair a b || b == Unit} -> {v:Closed | subject v == a} @-}
left :: Term -> Term -> Closed -> Closed
left _ _ whole = part
--               ^^^^ error[postcondition]: the result of `left` may not satisfy `subject v == a`
  where
    ClosedPair _ _ part _ = whole
--  ^^^^^^^^^^^^^^^^^^^^^ error[totality]: this pattern may not match
