module SizeOfGroup where

data Tree a = Node a (Forest a)

data Forest a = Nil | Cons (Tree a) (Forest a)

{-@ measure rank :: b -> Nat @-}
{-@ data size (Tree a, Forest a) rank @-}
