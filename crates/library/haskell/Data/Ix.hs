-- | Types whose values can index an array.
module Data.Ix (Ix (..)) where

import Data.Int
import Data.List (elemIndex)
import Data.Maybe (fromMaybe)
import Data.Word
import GHC.Internal.Base (raise)

-- | How many indices lie between two bounds.
{-@ class measure extent :: forall i. (i, i) -> {v:Int | v >= 0} @-}
{-@ instance measure extent :: (Int, Int) -> Int
      extent (low, high) = if low <= high then high - low + 1 else 0
  @-}
{-@ instance measure extent :: (Integer, Integer) -> Int
      extent (low, high) = if low <= high then high - low + 1 else 0
  @-}
{-@ instance measure extent :: (Char, Char) -> Int
      extent (low, high) = if low <= high then Num_convert high - Num_convert low + 1 else 0
  @-}
{-@ instance measure extent :: ((Int, Int), (Int, Int)) -> Int
      extent (low, high) = if fst low <= fst high && snd low <= snd high then (fst high - fst low + 1) * (snd high - snd low + 1) else 0
  @-}

{-@ predicate InSpan Bounds I = fst Bounds <= I && I <= snd Bounds @-}
{-@ predicate InGrid Bounds I = fst (fst Bounds) <= fst I && fst I <= fst (snd Bounds) && snd (fst Bounds) <= snd I && snd I <= snd (snd Bounds) @-}

{-@ assume range :: Ix a => bounds:(a, a) -> {v:[{x:a | InSpan bounds x}] | len v = extent bounds} @-}
{-@ assume inRange :: Ix a => bounds:(a, a) -> x:a -> {v:Bool | v => InSpan bounds x} @-}
{-@ assume rangeSize :: Ix a => bounds:(a, a) -> {v:Int | v = extent bounds} @-}
{-@ assume index :: Ix a => bounds:(a, a) -> a -> Nat @-}
class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index bounds x = fromMaybe (raise "index: out of range") (elemIndex x (range bounds))
  rangeSize bounds = length (range bounds)

{-@ instance Ix Int where
      index :: bounds:(Int, Int) -> {x:Int | InSpan bounds x} -> {v:Int | v = x - fst bounds};
      inRange :: bounds:(Int, Int) -> x:Int -> {v:Bool | v = (fst bounds <= x && x <= snd bounds)}
  @-}
instance Ix Int where
  range (low, high) = [low .. high]
  index (low, _) x = x - low
  rangeSize (low, high) = if low <= high then high - low + 1 else 0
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

instance Ix Ordering where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix () where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Int8 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Int16 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Int32 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Int64 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Word where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Word8 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Word16 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Word32 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

instance Ix Word64 where
  range (low, high) = [low .. high]
  inRange (low, high) x = low <= x && x <= high

{-@ instance Ix (a, b) where
      range :: bounds:((a, b), (a, b)) -> [{x:(a, b) | InGrid bounds x}];
      inRange :: bounds:((a, b), (a, b)) -> x:(a, b) -> {v:Bool | v => InGrid bounds x}
  @-}
instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = [(x, y) | x <- range (a, a'), y <- range (b, b')]
  rangeSize ((a, b), (a', b')) = rangeSize (a, a') * rangeSize (b, b')
  index limits@((a, b), (a', b')) (x, y)
    | inRange limits (x, y) = index (a, a') x * rangeSize (b, b') + index (b, b') y
    | otherwise = raise "index: out of range"
  inRange ((a, b), (a', b')) (x, y) = inRange (a, a') x && inRange (b, b') y

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (a', b', c')) = [(x, y, z) | (x, y) <- range ((a, b), (a', b')), z <- range (c, c')]
  inRange ((a, b, c), (a', b', c')) (x, y, z) = inRange ((a, b), (a', b')) (x, y) && inRange (c, c') z

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range ((a, b, c, d), (a', b', c', d')) = [(x, y, z, w) | (x, y, z) <- range ((a, b, c), (a', b', c')), w <- range (d, d')]
  inRange ((a, b, c, d), (a', b', c', d')) (x, y, z, w) = inRange ((a, b, c), (a', b', c')) (x, y, z) && inRange (d, d') w
