-- | The order of a pair never calls the written `max` of a component.
module MaxInTuple where

import Data.List (sort)

data Version = Version Int deriving Eq

instance Ord Version where
  compare (Version a) (Version b) = compare a b
  max (Version a) (Version b) = Version (a + b)

{-@ measure number @-}
number :: Version -> Int
number (Version n) = n

{-@ type Early = {v:Version | number v < 10} @-}

{-@ ranked :: [(Version, Nat)] -> [(Version, Nat)] @-}
ranked :: [(Version, Int)] -> [(Version, Int)]
ranked = sort

{-@ later :: (Early, Nat) -> (Early, Nat) -> (Early, Nat) @-}
later :: (Version, Int) -> (Version, Int) -> (Version, Int)
later a b = max a b
