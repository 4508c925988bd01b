{-# LANGUAGE AllowAmbiguousTypes, ExistentialQuantification, ScopedTypeVariables, TypeApplications #-}
-- A helper that is used at a hidden type opens another.
module HiddenTypeInHelper (Some (..), apart) where

class Sized a where
  width :: Int

instance Sized Bool where
  width = 1

instance Sized Char where
  width = 2

data Some = forall t. Sized t => Some t

difference :: forall a. Sized a => a -> Some -> Int
difference _ (Some (_ :: t))
  | width @t >= width @a = width @t - width @a
  | width @t < width @a = width @a - width @t
  | otherwise = error "they differ"

apart :: forall b. b -> Some -> Some -> Int
apart _ (Some (x :: t)) other = difference x other
