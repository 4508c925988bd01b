-- A method may run a dictionary that it is handed, if its result type has a value in any case.
{-# LANGUAGE GADTs #-}
module HiddenInstance where

import Control.Monad

class Shape s where
  {-@ area :: s -> Nat @-}
  area :: s -> Int

data AnyShape = forall s. Shape s => AnyShape s

instance Shape AnyShape where
  area (AnyShape shape) = area shape

newtype Resumable r a = Resumable ((a -> r) -> r)

instance Functor (Resumable r) where
  fmap = liftM

instance Applicative (Resumable r) where
  pure x = Resumable (\next -> next x)
  (<*>) = ap

instance Monad (Resumable r) where
  Resumable run >>= f = Resumable (\next -> run (\x -> case f x of Resumable rest -> rest next))
