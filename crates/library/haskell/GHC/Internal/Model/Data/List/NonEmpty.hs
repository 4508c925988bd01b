-- | Lists with an element, no stricter than the real ones: their patterns are lazy.
module GHC.Internal.Model.Data.List.NonEmpty where

import qualified Data.List as List
import Data.List.NonEmpty (NonEmpty (..), nonEmpty)
import Prelude hiding (map, zipWith)

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f ~(x :| xs) = f x :| fmap f xs

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same ~(x :| xs) = (x :| run) :| [y :| ys | y : ys <- List.groupBy same rest]
  where
    (run, rest) = span (same x) xs
