{-# LANGUAGE AllowAmbiguousTypes, ExistentialQuantification, ScopedTypeVariables, TypeApplications #-}
-- The sort of an embedded type does not show the hidden type in it.
module EmbeddedHiddenTypeBroken where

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
ratio one other = 64 `div` (bytes one - bytes other + 1)
--                          ^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
  where
    bytes (Some (_ :: t)) = let n = width @(Tag t) in if n > 0 then n else 1
