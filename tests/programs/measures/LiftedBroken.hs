module LiftedBroken where

data Tree = Leaf | Fork Tree Tree

{-@ measure leaves @-}
leaves :: Tree -> Int
leaves Leaf = 1
leaves (Fork left right) = leaves left + leaves right

{-@ mirror :: t:Tree -> {v:Tree | leaves v = leaves t} @-}
mirror :: Tree -> Tree
mirror Leaf = Leaf
mirror (Fork left right) = Fork (mirror right) (mirror right)
--                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
