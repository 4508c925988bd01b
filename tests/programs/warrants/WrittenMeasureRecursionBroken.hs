-- | The measure recurses on the whole value, so its equation is contradictory.
module WrittenMeasureRecursionBroken where

data Tree = Leaf | Node Tree Tree

{-@ measure nodes :: Tree -> Int
--          ^^^^^ error[termination]: `nodes` may not terminate: no argument is known to get smaller here
      nodes Leaf = 0
      nodes (Node l r) = 1 + nodes (Node l r)
  @-}

{-@ cost :: t:Tree -> {v:Int | v = nodes t && v = 0} @-}
cost :: Tree -> Int
cost Leaf = 0
cost (Node _ _) = 5
