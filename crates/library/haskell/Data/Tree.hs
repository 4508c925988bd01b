-- | Trees with any number of branches.
module Data.Tree (Tree (..), Forest, leaves, flatten, levels, foldTree, unfoldTree, unfoldForest) where

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad Tree where
  tree >>= f = foldTree (\x below -> case f x of Node y own -> Node y (own ++ below)) tree

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x branches) = f x (foldForest f branches)

foldForest :: (a -> [b] -> b) -> [Tree a] -> [b]
foldForest _ [] = []
foldForest f (Node x branches : others) = f x (foldForest f branches) : foldForest f others

{-@ flatten :: Tree a -> {v:[a] | len v > 0} @-}
flatten :: Tree a -> [a]
flatten = foldTree (\x below -> x : concat below)

leaves :: Tree a -> [a]
leaves = foldTree (\x below -> if null below then [x] else concat below)

levels :: Tree a -> [[a]]
levels = foldTree (\x below -> [x] : foldr sideBySide [] below)
  where
    sideBySide :: [[b]] -> [[b]] -> [[b]]
    sideBySide (level : deeper) (other : others) = (level ++ other) : sideBySide deeper others
    sideBySide left right = left ++ right

{-@ lazy unfoldTree @-}
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = case grow seed of (x, seeds) -> Node x (map (unfoldTree grow) seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)
