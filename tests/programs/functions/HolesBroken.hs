module HolesBroken where

{-@ successor :: n:_ -> {v:_ | v = n + 1} @-}
successor :: Int -> Int
successor n = add 2
--            ^^^^^ error[postcondition]
  where
    {-@ add :: Nat -> _ @-}
    add step = n + step
