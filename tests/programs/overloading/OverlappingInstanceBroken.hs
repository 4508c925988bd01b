{-# LANGUAGE FlexibleInstances, FlexibleContexts #-}

-- | The caller may hand over the instance for `[Bool]`, whose score is negative.
module OverlappingInstanceBroken where

class Score a where
  score :: a -> Int

instance {-# OVERLAPPABLE #-} Score [a] where
  {-@ score :: [a] -> Nat @-}
  score = length

instance Score [Bool] where
  score _ = -1

{-@ points :: Score [a] => [a] -> Nat @-}
points :: Score [a] => [a] -> Int
points xs = score xs
--          ^^^^^^^^ error[postcondition]: v >= 0
