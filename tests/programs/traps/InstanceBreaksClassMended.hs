module InstanceBreaksClassMended where

{-@ class Weighed a where
      weight :: a -> Nat
  @-}
class Weighed a where
  weight :: a -> Int

data Balloon = Balloon

instance Weighed Balloon where
  weight _ = 0
