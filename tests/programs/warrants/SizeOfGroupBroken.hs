module SizeOfGroupBroken where

data Tree a = Node a (Forest a)

data Forest a = Nil | Cons (Tree a) (Forest a)

{-@ measure rank :: b -> Nat @-}
{-@ data size (Tree Forest) rank @-}
--                  ^^^^^^ error[annotation-syntax]: expected `,` or a type variable: `data size` lists types as `(T a, U a)`
