{-# LANGUAGE GADTs #-}
module ConstructorArgument where

data Ticket where
  {-@ Ticket :: n:Pos -> {v:Ticket | n > 0} @-}
  Ticket :: Int -> Ticket

{-@ ticket :: Pos -> Pos @-}
ticket :: Int -> Int
ticket n = case Ticket n of Ticket k -> k
