module Variance where

newtype Consumer a = Consumer (a -> Int)

{-@ narrow :: Consumer Int -> Consumer Nat @-}
narrow :: Consumer Int -> Consumer Int
narrow consumer = consumer
