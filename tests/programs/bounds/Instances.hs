module Instances where

class Halved a where
  halve :: a -> a

{-@ instance Halved Int where
      halve :: n:{Int | n mod 2 = 0} -> {v:Int | 2 * v = n}
  @-}
instance Halved Int where
  halve n = n `div` 2

{-@ two :: {v:Int | v = 2} @-}
two :: Int
two = halve 4
