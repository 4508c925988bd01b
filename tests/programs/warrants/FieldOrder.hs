module FieldOrder where

{-@ data Order = Order {discount :: Int, quantity :: Nat} @-}
data Order = Order {discount :: Int, quantity :: Int}

{-@ order :: Nat -> Order @-}
order :: Int -> Order
order n = Order {discount = 0, quantity = n}
