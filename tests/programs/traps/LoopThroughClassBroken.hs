module LoopThroughClassBroken where

class Sized a where
  {-@ size :: a -> Pos @-}
  size :: a -> Int

{-@ doubled :: Sized a => a -> Pos @-}
doubled :: Sized a => a -> Int
doubled x = 2 * size x

data Box = Box

instance Sized Box where
  size box = doubled box
-- warning[unsupported]
