{-# LANGUAGE AllowAmbiguousTypes, ExistentialQuantification, ScopedTypeVariables, TypeApplications #-}
-- The type that the helper opens is not the one that it is used at.
module HiddenTypeInHelperBroken (Some (..), apart) where

class Sized a where
  width :: Int

instance Sized Bool where
  width = 1

instance Sized Char where
  width = 2

data Some = forall t. Sized t => Some t

difference :: forall a. Sized a => a -> Some -> Int
difference _ (Some (_ :: t))
  | width @t == width @a = 0
  | otherwise = error "they differ"
--                    ^^^^^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached

apart :: forall b. b -> Some -> Some -> Int
apart _ (Some (x :: t)) other = difference x other
