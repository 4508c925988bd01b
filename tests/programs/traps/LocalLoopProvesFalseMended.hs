module LocalLoopProvesFalseMended where

{-@ anything :: Int -> {v:Int | v > 100} @-}
anything :: Int -> Int
anything n = spin (abs n)
  where
    {-@ spin :: Nat -> {v:Int | v > 100} @-}
    spin :: Int -> Int
    spin k = if k == 0 then 101 else spin (k - 1)
