{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Lemmas that call each other are checked one by one, under one metric.
module SpecifiedGroupBroken where

import Language.Haskell.Liquid.ProofCombinators

data Tree = Node Int Forest
data Forest = None | Some Tree Forest

{-@ reflect nodes @-}
nodes :: Tree -> Int
nodes (Node _ children) = 1 + allNodes children

{-@ reflect allNodes @-}
allNodes :: Forest -> Int
allNodes None = 0
allNodes (Some tree rest) = nodes tree + allNodes rest

{-@ hasNodes :: t:Tree -> {nodes t > 0} @-}
hasNodes :: Tree -> Proof
hasNodes (Node _ children) = notNegative (Some (Node 0 children) None)
--                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `hasNodes` may not satisfy `nodes t > 0`

{-@ notNegative :: f:Forest -> {allNodes f >= 0} @-}
notNegative :: Forest -> Proof
notNegative None = ()
notNegative (Some tree rest) = hasNodes tree &&& notNegative rest
--                                      ^^^^ error[termination]: this call of `hasNodes` may not terminate

{-@ down :: n:Nat -> {v:Int | v == 0} / [n, 1] @-}
down :: Int -> Int
down n = step n

{-@ step :: n:Nat -> {v:Int | v == 0} / [n, 0] @-}
step :: Int -> Int
step n = if n == 0 then 0 else down n
--                                  ^ error[termination]: this call of `down` may not terminate
