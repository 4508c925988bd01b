module Holes where

{-@ successor :: n:_ -> {v:_ | v = n + 1} @-}
successor :: Int -> Int
successor n = add 1
  where
    {-@ add :: Nat -> _ @-}
    add step = n + step
