{-# LANGUAGE AllowAmbiguousTypes, ExistentialQuantification, ScopedTypeVariables, TypeApplications #-}
-- A helper keeps what it has tested of a constant at an embedded type.
module EmbeddedHiddenType where

class Sized a where
  width :: Int

instance Sized Bool where
  width = 1

instance Sized Char where
  width = 2

{-@ embed Tag as int @-}
newtype Tag a = Tag Int

instance Sized a => Sized (Tag a) where
  width = width @a

data Some = forall t. Sized t => Some t

ratio :: Some -> Some -> Int
ratio one other = 64 `div` (bytes one + bytes other)
  where
    bytes (Some (_ :: t)) = let n = width @(Tag t) in if n > 0 then n else 1
