{-# LANGUAGE GADTs #-}

-- | The result of `Ticket` claims that its argument is positive, which nothing requires.
module ConstructorArgumentBroken where

data Ticket where
  {-@ Ticket :: n:Int -> {v:Ticket | n > 0} @-}
--    ^^^^^^ error[postcondition]: n > 0
  Ticket :: Int -> Ticket

{-@ ticket :: Int -> Pos @-}
ticket :: Int -> Int
ticket n = case Ticket n of Ticket k -> k
