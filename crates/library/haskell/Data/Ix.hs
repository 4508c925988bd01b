-- | Types whose values can index an array.
module Data.Ix (Ix (..)) where

import Data.List (elemIndex)
import Data.Maybe (fromMaybe)
import GHC.Internal.Base (raise)

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index bounds x = fromMaybe (raise "index: out of range") (elemIndex x (range bounds))
  rangeSize bounds = length (range bounds)

{-@ instance Ix Int where
      range :: bounds:(Int, Int) -> [{v:Int | fst bounds <= v && v <= snd bounds}];
      inRange :: bounds:(Int, Int) -> x:Int -> {v:Bool | v = (fst bounds <= x && x <= snd bounds)}
  @-}
instance Ix Int where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Char where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Bool where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = liftA2 (,) (range (a, a')) (range (b, b'))
  inRange ((a, b), (a', b')) (x, y) = inRange (a, a') x && inRange (b, b') y

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (a', b', c')) = [(x, y, z) | (x, y) <- range ((a, b), (a', b')), z <- range (c, c')]
  inRange ((a, b, c), (a', b', c')) (x, y, z) = inRange ((a, b), (a', b')) (x, y) && inRange (c, c') z
