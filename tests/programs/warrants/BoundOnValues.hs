module BoundOnValues where

import Data.Set (Set)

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

{-@ apart :: forall <p :: [a] -> Bool, q :: [a] -> Bool>.
      {xs::[a]<<p>>, ys::[a]<<q>> |- {v:Set a | v = Set_cap (listElts xs) (listElts ys)} <: {v:Set a | Set_emp v}}
      xs:[a]<<p>> -> ys:[a]<<q>> -> {Set_emp (Set_cap (listElts xs) (listElts ys))} @-}
apart :: [a] -> [a] -> ()
apart _ _ = ()
