module Shares where

{-@ data Parts = Parts Pos @-}
data Parts = Parts Int

each :: Parts -> Int
each (Parts n) = 100 `div` n

{-@ data Queue = Empty | Next Pos Queue @-}
data Queue = Empty | Next Int Queue

front :: Queue -> Int
front Empty = 0
front (Next n _) = 100 `div` n

class Scored a where
  {-@ score :: a -> Nat @-}
  score :: a -> Int
