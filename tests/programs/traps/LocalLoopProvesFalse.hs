module LocalLoopProvesFalse where

{-@ anything :: Int -> {v:Int | v > 100} @-}
anything :: Int -> Int
anything n = const n (spin n)
  where
    {-@ spin :: Int -> {v:Int | false} @-}
    spin :: Int -> Int
    spin k = spin k
--                ^ error[termination]
