-- | The `<>` of a pair calls the written `max` of a component.
module MaxInTupleBroken where

import Data.Semigroup

data Version = Version Int deriving Eq

instance Ord Version where
  compare (Version a) (Version b) = compare a b
  max (Version a) (Version b) = Version (a + b)

{-@ measure number @-}
number :: Version -> Int
number (Version n) = n

{-@ type Early = {v:Version | number v < 10} @-}

{-@ later :: (Max Early, ()) -> (Max Early, ()) -> (Max Early, ()) @-}
later :: (Max Version, ()) -> (Max Version, ()) -> (Max Version, ())
later a b = a <> b
-- error[postcondition]
