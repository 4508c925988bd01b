{-@ LIQUID "--ple" @-}
module DefaultCase where

data Suit = Clubs | Hearts | Spades

{-@ reflect points @-}
points :: Suit -> Int
points Clubs = 0
points Hearts = 2
points Spades = 3

{-@ scoring :: s:Suit -> {s = Clubs || points s > 0} @-}
scoring :: Suit -> ()
scoring Clubs = ()
scoring _ = ()
