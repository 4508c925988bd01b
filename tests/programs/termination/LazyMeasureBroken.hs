-- The equation of a `lazy` measure that loops would make any metric fall.
module LazyMeasureBroken where

data Tree = Leaf | Node Tree

{-@ lazy depth @-}
{-@ measure depth @-}
{-@ depth :: Tree -> Nat @-}
depth :: Tree -> Int
depth Leaf = 0
depth (Node below) = 1 + depth (Node below)

{-@ walk :: tree:Tree -> Int / [depth tree] @-}
walk :: Tree -> Int
walk Leaf = 0
walk (Node below) = walk (Node below)
--                        ^^^^^^^^^^ error[termination]: this call of `walk` may not terminate
