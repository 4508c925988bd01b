{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedInstancesBroken where

{-@ class Merge a where
      merge :: a -> a -> a
      idempotent :: x:a -> {merge x x = x}
  @-}
class Merge a where
  merge :: a -> a -> a
  idempotent :: a -> ()

newtype Total = Total Int

instance Merge Total where
  {-@ reflect merge @-}
  merge (Total x) (Total y) = Total (x + y)
  idempotent (Total _) = ()
--                       ^^ error[postcondition]: the result of `idempotent` may not satisfy `merge x x == x`
