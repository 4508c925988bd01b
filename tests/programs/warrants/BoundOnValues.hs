module BoundOnValues where

{-@ data Count = Count {amount :: Nat} @-}
data Count = Count {amount :: Int}

{-@ scaled :: forall <p :: Int -> Bool>. {count::Count |- {v:Int | v = amount count} <: Int<p>} Count -> Int<p> @-}
scaled :: Count -> Int
scaled count = amount count

{-@ only :: forall <p :: a -> Bool>. {x::a |- a <: {v:a | v = x}} x:a -> a -> {v:a | v = x} @-}
only :: a -> a -> a
only _ y = y

unit :: ()
unit = only () ()
