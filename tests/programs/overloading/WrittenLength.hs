module WrittenLength where

data Stream a = Unknown

instance Foldable Stream where
  foldr _ z _ = z
  {-@ length :: Stream a -> Nat @-}
  length _ = 0

{-@ size :: Foldable t => t a -> Nat @-}
size :: Foldable t => t a -> Int
size xs = length xs

{-@ slots :: () -> Nat @-}
slots :: () -> Int
slots _ = length Unknown + size [()]
