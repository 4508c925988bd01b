{-# LANGUAGE FlexibleInstances, IncoherentInstances, MultiParamTypeClasses, TypeFamilies #-}
-- | A step of a proof may take a reason. No types meet the contexts of both instances.
module OptionalReason where

class Step a r where
  step :: a -> a -> r

instance a ~ b => Step a (() -> b) where
  {-@ step :: x:a -> y:a -> {v:() | x = y} -> b @-}
  step x _ _ = x

instance a ~ b => Step a b where
  {-@ step :: x:a -> {y:a | x = y} -> b @-}
  step x _ = x

doubled :: Int -> Int
doubled n = step (n + n) (2 * n)

because :: (() -> a) -> () -> a
because next reason = next reason

reasoned :: Int -> Int
reasoned n = step (n + n) (2 * n) `because` ()
