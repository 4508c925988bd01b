module WrittenEquality where

data Key = Key Int deriving (Eq)

{-@ equal :: Eq a => x:a -> y:a -> {v:Bool | v <=> x = y} @-}
equal :: Eq a => a -> a -> Bool
equal x y = x == y

{-@ reflexive :: Int -> {v:Bool | v} @-}
reflexive :: Int -> Bool
reflexive n = equal (Key n) (Key n)
