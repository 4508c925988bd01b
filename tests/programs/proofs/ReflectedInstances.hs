-- | `reflect` in an instance leaves the name to the method of the class.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedInstances where

{-@ class Merge a where
      merge :: a -> a -> a
      idempotent :: x:a -> {merge x x = x}
  @-}
class Merge a where
  merge :: a -> a -> a
  idempotent :: a -> ()

newtype Highest = Highest Int

instance Merge Highest where
  {-@ reflect merge @-}
  merge (Highest x) (Highest y) = Highest (if x < y then y else x)
  idempotent (Highest _) = ()
