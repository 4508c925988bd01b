-- | The written `length` is negative.
module WrittenLengthBroken where

data Stream a = Unknown

instance Foldable Stream where
  foldr _ z _ = z
  length _ = -1

{-@ size :: Foldable t => t a -> Nat @-}
size :: Foldable t => t a -> Int
size xs = length xs

{-@ slots :: () -> Nat @-}
slots :: () -> Int
slots _ = size Unknown
--        ^^^^^^^^^^^^ error[postcondition]: v >= 0
