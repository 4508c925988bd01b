module LexicographicBroken where

{-@ ackermann :: m:Nat -> n:Nat -> Nat / [m] @-}
ackermann :: Int -> Int -> Int
ackermann m n
  | m == 0 = n + 1
  | n == 0 = ackermann (m - 1) 1
  | otherwise = ackermann (m - 1) (ackermann m (n - 1))
--                                           ^ error[termination]
