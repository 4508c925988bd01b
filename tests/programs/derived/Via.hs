{-# LANGUAGE DerivingVia #-}
module Via where

{-@ newtype Hertz = Hertz Pos @-}
newtype Hertz = Hertz Int

class Periodic a where
  millis :: a -> Int

instance Periodic Hertz where
  millis (Hertz n) = 1000 `div` n

{-@ newtype Raw = Raw Pos @-}
newtype Raw = Raw Int deriving Periodic via Hertz

{-@ period :: Pos -> Int @-}
period :: Int -> Int
period n = millis (Raw n)
