{-# LANGUAGE FlexibleInstances, FlexibleContexts #-}
module OverlappingInstance where

class Score a where
  score :: a -> Int

instance {-# OVERLAPPABLE #-} Score [a] where
  {-@ score :: [a] -> Nat @-}
  score = length

instance Score [Bool] where
  score _ = -1

{-@ points :: Score [a] => [a] -> Nat @-}
points :: Score [a] => [a] -> Int
points xs = max 0 (score xs)
