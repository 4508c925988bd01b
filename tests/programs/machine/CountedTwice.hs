-- The fields of a parameter are counted by calls of their own, however they are reached.
{-@ LIQUID "--machine-numbers" @-}
module CountedTwice where

data Tree = Leaf | Node (Tree, Tree)

leaves :: Tree -> Int
leaves Leaf = 1
leaves (Node children) = case children of (left, right) -> leaves left + leaves right
