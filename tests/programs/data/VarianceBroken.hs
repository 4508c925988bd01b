module VarianceBroken where

newtype Consumer a = Consumer (a -> Int)

{-@ narrow :: Consumer Nat -> Consumer Int @-}
narrow :: Consumer Int -> Consumer Int
narrow consumer = consumer
--                ^^^^^^^^ error[postcondition]
