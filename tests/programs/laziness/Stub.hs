module Stub where

{-@ type Increasing a = [a]<{\x y -> x <= y}> @-}
{-@ insert :: Ord a => a -> xs:Increasing a -> {v:Increasing a | len v = len xs + 1} @-}
insert :: Ord a => a -> [a] -> [a]
insert = undefined

{-@ sort :: Ord a => xs:[a] -> {v:Increasing a | len v = len xs} @-}
sort :: Ord a => [a] -> [a]
sort [] = []
sort (x : xs) = insert x (sort xs)
