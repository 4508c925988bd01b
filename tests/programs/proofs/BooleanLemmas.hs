-- | Lemmas that return a `Bool`, and are joined by `&&` or `||`.
module BooleanLemmas where

data Tree a = Leaf | Node (Tree a) a (Tree a)

{-@ measure negatives @-}
negatives :: Tree Int -> Int
negatives Leaf = 0
negatives (Node left x right) = negatives left + (if x < 0 then 1 else 0) + negatives right

{-@ none :: tree:Tree Nat -> {v:Bool | negatives tree = 0} @-}
none :: Tree Int -> Bool
none Leaf = True
none (Node left _ right) = none left && none right

{-@ neither :: a:Tree Nat -> b:Tree Nat -> {v:Bool | negatives a + negatives b = 0} @-}
neither :: Tree Int -> Tree Int -> Bool
neither a b = none a || none b
