module OnData where

{-@ data Tree a <l :: a -> a -> Bool, r :: a -> a -> Bool> =
      Leaf | Node {key :: a, left :: Tree <l, r> (a<l key>), right :: Tree <l, r> (a<r key>)}
  @-}
data Tree a = Leaf | Node a (Tree a) (Tree a)

{-@ type Search a = Tree <{\root v -> v < root}, {\root v -> v > root}> a @-}

{-@ insert :: Ord a => a -> Search a -> Search a @-}
insert :: Ord a => a -> Tree a -> Tree a
insert x Leaf = Node x Leaf Leaf
insert x tree@(Node k l r)
  | x < k = Node k (insert x l) r
  | x > k = Node k l (insert x r)
  | otherwise = tree

example :: Tree Int
example = insert 3 (Node 2 (Node 1 Leaf Leaf) Leaf)
