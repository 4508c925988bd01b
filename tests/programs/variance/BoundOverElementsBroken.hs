-- | The bound holds only of an empty type of elements, which an empty list does not excuse.
module BoundOverElementsBroken where

{-@ absurdly :: forall <p :: a -> Bool>. {x :: a |- {v:Int | true} <: {v:Int | false}}
                [a] -> {v:Int | false} @-}
absurdly :: [a] -> Int
absurdly _ = 0
--           ^ error[postcondition]: `absurdly` promises `false`, so this must be unreachable, but may be reached

{-@ passThrough :: Int -> Nat @-}
passThrough :: Int -> Int
passThrough n = const n (absurdly ([] :: [Int]))
--                       ^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: this call may not meet a bound of `absurdly`: `false`
