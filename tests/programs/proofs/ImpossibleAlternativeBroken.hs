-- An alternative that holds a proof of `false` needs no case.
module ImpossibleAlternativeBroken where

{-@ halve :: n:Nat -> Either {_:() | n == 0} {v:Nat | v <= n} @-}
halve :: Int -> Either () Int
halve 0 = Left ()
halve n = Right (n `div` 2)

{-@ quarter :: n:Nat -> {v:Nat | v <= n} @-}
quarter :: Int -> Int
quarter n = case halve half of Right result -> result
--          ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case
  where
    Right half = halve n
--  ^^^^^^^^^^ error[totality]: this pattern may not match
