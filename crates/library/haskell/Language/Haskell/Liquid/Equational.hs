-- | Equational reasoning in which every step is checked.
module Language.Haskell.Liquid.Equational where

infixl 3 ==., `eq`, ?
infixl 2 ***

type Proof = ()

data QED = QED

(***) :: a -> QED -> Proof
(***) _ _ = ()

{-@ (==.) :: before:a -> after:{a | after = before} -> {v:a | v = after && v = before} @-}
{-@ eq :: before:a -> after:{a | after = before} -> {v:a | v = after && v = before} @-}
(==.), eq :: a -> a -> a
(==.) _ after = after
eq _ after = after

{-@ define (?) x lemma = x @-}
(?) :: a -> b -> a
(?) = const

{-@ define withTheorem x lemma = x @-}
withTheorem :: a -> Proof -> a
withTheorem = const
