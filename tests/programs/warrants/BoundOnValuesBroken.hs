-- | A caller proves a bound only of the values that programs have, and the solver's sorts have more.
module BoundOnValuesBroken where

import Data.Set (Set)

{-@ data Count = Count {amount :: Nat} @-}
data Count = Count {amount :: Int}

{-@ scaled :: forall <p :: Int -> Bool>. {count::Count |- Int <: {v:Int | amount count >= 0}} Int -> Nat @-}
scaled :: Int -> Int
scaled n = n
--         ^ error[postcondition]: the result of `scaled` may not satisfy `v >= 0`

{-@ only :: forall <p :: a -> Bool>. {x::a |- a <: {v:a | v = x}} a -> {v:Int | v = 1} @-}
only :: a -> Int
only _ = 0
--       ^ error[postcondition]: the result of `only` may not satisfy `v == 1`

wrong :: Int
wrong = scaled (-1) + only ()

{-@ same :: forall <p :: [a] -> Bool>.
      {xs::[a], ys::{v:[a] | len v > 0} |- {v:Set a | v = Set_dif (listElts xs) (listElts ys)} <: {v:Set a | Set_emp v}}
      [a] -> {v:Int | v = 1} @-}
same :: [a] -> Int
same _ = 0
-- error[postcondition]
