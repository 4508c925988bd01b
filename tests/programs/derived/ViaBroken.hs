{-# LANGUAGE DerivingVia #-}

-- | The instance derived `via` reads `Raw 0` as a `Hertz`.
module ViaBroken where

{-@ newtype Hertz = Hertz Pos @-}
newtype Hertz = Hertz Int

class Periodic a where
  millis :: a -> Int

instance Periodic Hertz where
  millis (Hertz n) = 1000 `div` n

newtype Raw = Raw Int deriving Periodic via Hertz

period :: Int -> Int
period n = millis (Raw n)
--         ^^^^^^ error[precondition]: the derived `Periodic` instance of `Raw` may break `v > 0`
