module WrittenMeasureRecursion where

data Tree = Leaf | Node Tree Tree

{-@ measure nodes :: Tree -> Int
      nodes Leaf = 0
      nodes (Node l r) = 1 + nodes l + nodes r
  @-}

{-@ cost :: t:Tree -> {v:Int | v = nodes t} @-}
cost :: Tree -> Int
cost Leaf = 0
cost (Node l r) = 1 + cost l + cost r
