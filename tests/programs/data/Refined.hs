module Refined where

{-@ data Ordered = Empty | Node {key :: Int, larger :: {v:Ordered | isBelow key v}} @-}
data Ordered = Empty | Node {key :: Int, larger :: Ordered}

{-@ inline isBelow @-}
isBelow :: Int -> Ordered -> Bool
isBelow _ Empty = True
isBelow x (Node y _) = x < y

example :: Ordered
example = Node 1 (Node 2 Empty)
