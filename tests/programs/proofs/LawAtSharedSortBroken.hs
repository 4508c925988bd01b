{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
-- | The law is false at `Integer`, which the logic cannot tell from `Int`.
module LawAtSharedSortBroken where

{-@ class Merge a where
      merge :: a -> a -> a
      idempotent :: x:a -> {merge x x = x}
  @-}
class Merge a where
  merge :: a -> a -> a
  idempotent :: a -> ()

instance Merge Int where
  {-@ reflect merge @-}
  merge x _ = x
  idempotent _ = ()

instance Merge Integer where
  merge x y = x + y
  idempotent _ = ()
-- warning[unsupported]: cannot tell this instance from another of the same sort
