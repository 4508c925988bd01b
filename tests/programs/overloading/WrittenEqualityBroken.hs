-- | `equal` is proved for a lawful `Eq`, and is given one under which nothing is equal.
module WrittenEqualityBroken where

data Key = Key Int

instance Eq Key where
  _ == _ = False

{-@ equal :: Eq a => x:a -> y:a -> {v:Bool | v <=> x = y} @-}
equal :: Eq a => a -> a -> Bool
equal x y = x == y

{-@ reflexive :: Int -> {v:Bool | v} @-}
reflexive :: Int -> Bool
reflexive n = equal (Key n) (Key n)
--            ^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `reflexive` may not be `True`
