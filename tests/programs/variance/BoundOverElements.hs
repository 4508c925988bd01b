module BoundOverElements where

{-@ keepAll :: forall <p :: a -> Bool>. {x :: a |- {v:a | v = x} <: a<p>}
                [a] -> [a<p>] @-}
keepAll :: [a] -> [a]
keepAll xs = xs

{-@ passThrough :: Int -> Nat @-}
passThrough :: Int -> Int
passThrough n = length (keepAll [n])
