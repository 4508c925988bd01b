-- | Proofs about values and costs. A step written with @.@ is checked; one with @?@ is trusted.
module Language.Haskell.Liquid.RTick.Combinators where

import Language.Haskell.Liquid.RTick (Tick (..))

infixl 3 ?, &&&, ==., ==?, <., <?, <=., <=?, >., >?, >=., >=?, <=>., <=>?, >~>., >~>?, <~<., <~<?
infixl 3 .>==, ?>==, .<==, ?<==, ==>., ==>?, ==<., ==<?
infixl 1 ***

type Proof = ()

-- | A proof that ends in 'ASS' is accepted unfinished.
data QED = QED | ASS

{-@ measure isAss @-}
isAss :: QED -> Bool
isAss QED = False
isAss ASS = True

{-@ assume (***) :: a -> ending:QED -> {v:Proof | not (isAss ending)} @-}
(***) :: a -> QED -> Proof
(***) steps _ = toProof steps

trivial :: Proof
trivial = ()

toProof :: a -> Proof
toProof _ = trivial

{-@ assert :: claim:{Bool | claim} -> {v:Proof | claim} @-}
assert :: Bool -> Proof
assert _ = trivial

(&&&) :: Proof -> Proof -> Proof
(&&&) = const

{-@ define (?) x lemma = x @-}
{-@ define withTheorem x lemma = x @-}
(?), withTheorem :: a -> Proof -> a
(?) = const
withTheorem = const

-- * Steps between values

(==!) :: a -> a -> a
(==!) _ after = after

{-@ eq :: before:a -> after:{a | before == after} -> {v:a | v = after && v = before} @-}
eq :: a -> a -> a
eq _ after = after

{-@ (==.) :: before:a -> after:{a | before == after} -> {v:a | v = after} @-}
{-@ assume (==?) :: before:a -> after:a -> {v:a | v = after && before == after} @-}
(==.), (==?) :: a -> a -> a
(==.) _ after = after
(==?) _ after = after

{-@ (<.) :: before:a -> after:{a | before < after} -> {v:a | v = after} @-}
{-@ assume (<?) :: before:a -> after:a -> {v:a | v = after && before < after} @-}
(<.), (<?) :: a -> a -> a
(<.) _ after = after
(<?) _ after = after

{-@ (<=.) :: before:a -> after:{a | before <= after} -> {v:a | v = after} @-}
{-@ assume (<=?) :: before:a -> after:a -> {v:a | v = after && before <= after} @-}
(<=.), (<=?) :: a -> a -> a
(<=.) _ after = after
(<=?) _ after = after

{-@ (>.) :: before:a -> after:{a | before > after} -> {v:a | v = after} @-}
{-@ assume (>?) :: before:a -> after:a -> {v:a | v = after && before > after} @-}
(>.), (>?) :: a -> a -> a
(>.) _ after = after
(>?) _ after = after

{-@ (>=.) :: before:a -> after:{a | before >= after} -> {v:a | v = after} @-}
{-@ assume (>=?) :: before:a -> after:a -> {v:a | v = after && before >= after} @-}
(>=.), (>=?) :: a -> a -> a
(>=.) _ after = after
(>=?) _ after = after

-- * Steps between computations of the same value

{-@ predicate COSTEQ X Y = tval X = tval Y && tcost X = tcost Y @-}
{-@ predicate IMP X Y = tval X = tval Y && tcost Y <= tcost X @-}
{-@ predicate DIM X Y = tval X = tval Y && tcost X <= tcost Y @-}
{-@ predicate QIMP X N Y = tval X = tval Y && tcost X - tcost Y = N @-}
{-@ predicate QDIM X N Y = tval X = tval Y && tcost Y - tcost X = N @-}

{-@ (<=>.) :: before:Tick a -> after:{Tick a | COSTEQ before after} -> {v:Tick a | v = after} @-}
{-@ assume (<=>?) :: before:Tick a -> after:Tick a -> {v:Tick a | v = after && COSTEQ before after} @-}
(<=>.), (<=>?) :: Tick a -> Tick a -> Tick a
(<=>.) _ after = after
(<=>?) _ after = after

{-@ (>~>.) :: before:Tick a -> after:{Tick a | IMP before after} -> {v:Tick a | v = after} @-}
{-@ assume (>~>?) :: before:Tick a -> after:Tick a -> {v:Tick a | v = after && IMP before after} @-}
(>~>.), (>~>?) :: Tick a -> Tick a -> Tick a
(>~>.) _ after = after
(>~>?) _ after = after

{-@ (<~<.) :: before:Tick a -> after:{Tick a | DIM before after} -> {v:Tick a | v = after} @-}
{-@ assume (<~<?) :: before:Tick a -> after:Tick a -> {v:Tick a | v = after && DIM before after} @-}
(<~<.), (<~<?) :: Tick a -> Tick a -> Tick a
(<~<.) _ after = after
(<~<?) _ after = after

{-@ (.>==) :: before:Tick a -> n:Int -> after:{Tick a | QIMP before n after} -> {v:Tick a | v = after} @-}
{-@ assume (?>==) :: before:Tick a -> n:Int -> after:Tick a -> {v:Tick a | v = after && QIMP before n after} @-}
(.>==), (?>==) :: Tick a -> Int -> Tick a -> Tick a
(.>==) _ _ after = after
(?>==) _ _ after = after

{-@ (.<==) :: before:Tick a -> n:Int -> after:{Tick a | QDIM before n after} -> {v:Tick a | v = after} @-}
{-@ assume (?<==) :: before:Tick a -> n:Int -> after:Tick a -> {v:Tick a | v = after && QDIM before n after} @-}
(.<==), (?<==) :: Tick a -> Int -> Tick a -> Tick a
(.<==) _ _ after = after
(?<==) _ _ after = after

-- | The second half of a step that names its change of cost.
(==>.), (==>?), (==<.), (==<?) :: (a -> b) -> a -> b
(==>.) = ($)
(==>?) = ($)
(==<.) = ($)
(==<?) = ($)
