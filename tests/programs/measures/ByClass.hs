module ByClass where

data Pair = Pair Int Int

{-@ class measure parts :: a -> Int @-}
{-@ instance measure parts :: Pair -> Int
    parts (Pair x y) = 2
  @-}

{-@ count :: p:Pair -> {v:Int | v = parts p} @-}
count :: Pair -> Int
count (Pair _ _) = 2
