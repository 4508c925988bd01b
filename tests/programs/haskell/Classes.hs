{-# LANGUAGE MultiParamTypeClasses #-}
module Classes where

data Colour = Red | Green deriving (Eq, Ord, Show, Enum, Bounded)

{-@ class Priced unit item where
      price :: unit -> item -> Nat
  @-}
class Priced unit item where
  price :: unit -> item -> Int

instance Priced Bool Colour where
  price isRetail colour
    | colour == Red = 3
    | isRetail = 2
    | otherwise = 1
