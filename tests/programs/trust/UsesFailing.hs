module UsesFailing where

{-@ fail wrong @-}
{-@ wrong :: Nat @-}
wrong :: Int
wrong = -1

other :: Int
other = 1
