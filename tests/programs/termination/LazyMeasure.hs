-- A `lazy` measure that only descends into fields keeps its equations.
{-@ LIQUID "--no-positivity-check" @-}
module LazyMeasure where

data Tree = Leaf | Node Tree | Branch (Int -> Tree)

{-@ lazy depth @-}
{-@ measure depth @-}
{-@ depth :: Tree -> Nat @-}
depth :: Tree -> Int
depth Leaf = 0
depth (Node below) = 1 + depth below
depth (Branch child) = 1 + depth (child 0)

{-@ walk :: tree:Tree -> Int / [depth tree] @-}
walk :: Tree -> Int
walk Leaf = 0
walk (Node below) = walk below
walk (Branch child) = walk (child 0)
