-- An alternative that holds a proof of `false` needs no case.
module ImpossibleAlternative where

{-@ halve :: n:Nat -> Either {_:() | false} {v:Nat | v <= n} @-}
halve :: Int -> Either () Int
halve n = Right (n `div` 2)

{-@ quarter :: n:Nat -> {v:Nat | v <= n} @-}
quarter :: Int -> Int
quarter n = case halve half of Right result -> result
  where
    Right half = halve n
