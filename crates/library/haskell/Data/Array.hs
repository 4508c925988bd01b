-- | Immutable arrays. Indices may be of any type, and the checker does not prove them in range.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//)
  , accum, ixmap
  ) where

import Data.Ix
import Data.Maybe (fromMaybe)
import GHC.Internal.Base (raise)

infixl 9 !, //

data Array i e = Array (i, i) [e] deriving (Eq, Ord, Functor, Foldable, Traversable)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence table =
    showParen (precedence > 9) (\rest -> "array " ++ showsPrec 11 (bounds table) (' ' : shows (assocs table) rest))

{-@ lazy missing @-}
missing :: e
missing = raise "undefined array element"

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits entries = listArray limits [] // entries

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits xs = Array limits (take (rangeSize limits) (xs ++ repeat missing))

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits = accum f (listArray limits (repeat start))

{-@ lazy (!) @-}
(!) :: Ix i => Array i e -> i -> e
table ! i = fromMaybe (raise "array index out of range") (lookup i (assocs table))

bounds :: Array i e -> (i, i)
bounds (Array limits _) = limits

indices :: Ix i => Array i e -> [i]
indices table = range (bounds table)

elems :: Array i e -> [e]
elems (Array _ xs) = xs

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
table // changes = accum (\_ new -> new) table changes

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f table changes = Array (bounds table) [foldl f old [x | (j, x) <- changes, j == i] | (i, old) <- assocs table]

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f table = listArray limits [table ! f i | i <- range limits]
