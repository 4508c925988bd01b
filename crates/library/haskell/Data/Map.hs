{-# LANGUAGE TypeFamilies, NoMonoLocalBinds #-}

-- | Finite maps. At a written 'Ord', the specifications speak of classes of equal keys.
module Data.Map
  ( Map, empty, singleton, insert, delete, null, member, notMember, lookup, (!?), (!)
  , findWithDefault, union, intersection, difference, (\\), isSubmapOf, isProperSubmapOf, disjoint
  , keysSet, keys, fromList, size, alter, alterF, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey, unionWith, unionWithKey
  , unions, unionsWith, intersectionWith, intersectionWithKey, differenceWith, differenceWithKey
  , mergeWithKey, isSubmapOfBy, isProperSubmapOfBy, map, mapWithKey, traverseWithKey, mapAccum
  , mapAccumWithKey, mapAccumRWithKey, mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldr', foldl
  , foldl', foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey, filter
  , filterKeys, filterWithKey, restrictKeys, withoutKeys, partition, partitionWithKey
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, mapMaybe, mapMaybeWithKey
  , traverseMaybeWithKey, mapEither, mapEitherWithKey, compose, split, splitLookup, elems, toList
  , assocs, toAscList, toDescList, fromListWith, fromListWithKey, fromAscList, fromAscListWith
  , fromAscListWithKey, fromDistinctAscList, fromDescList, fromDescListWith, fromDescListWithKey
  , fromDistinctDescList, fromSet, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , deleteFindMin, deleteFindMax, minViewWithKey, maxViewWithKey, minView, maxView, updateMin
  , updateMax, updateMinWithKey, updateMaxWithKey, lookupLT, lookupLE, lookupGT, lookupGE, elemAt
  , updateAt, deleteAt, lookupIndex, findIndex, take, drop, splitAt, valid
  ) where

import Data.Containers.Internal
import qualified Data.List as List
import Data.Maybe hiding (mapMaybe)
import Data.Set (Set)
import qualified Data.Set as Set
import qualified GHC.IsList
import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)

infixl 9 !, !?, \\

-- | At run time, the list of its entries in ascending order of key.
{-@ embed Map as FiniteMap_t @-}
{-@ data variance Map covariant covariant @-}
{-@ data Map [len] @-}
data Map k a

{-@ instance measure len :: m:Map k a -> {v:Int | v >= 0 && ((v = 0) <=> (m = FiniteMap_empty))} @-}

instance (Eq k, Eq a) => Eq (Map k a) where
  first == second = entries first == entries second

instance (Ord k, Ord a) => Ord (Map k a) where
  compare first second = compare (entries first) (entries second)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence m = showContainer precedence (entries m)

-- template Map Key=k Image=j KeyEq=Eq KeyOrd=Ord sizeOfSet=len

{-@ updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> key:k -> m:Map k a
      -> ({v:Maybe a | isJust v <=> FiniteMap_member key m}, {v:Map k a | FiniteMap_delete key v = FiniteMap_delete key m && len v <= len m}) @-}
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key m = (fmap (\old -> fromMaybe old (f key old)) (lookup key m), updateWithKey f key m)

valid :: Ord k => Map k a -> Bool
valid m = and (zipWith (<) (keys m) (List.drop 1 (keys m)))

-- * Submaps, whose types say which keys they have

{-@ filterWithKey :: forall <keptKey :: k -> Bool, kept :: a -> Bool, answer :: k -> a -> Bool -> Bool>.
      {key :: k, x :: a, yes :: {v:Bool<answer key x> | v} |- {v:k | v = key} <: k<keptKey>}
      {key :: k, x :: a, yes :: {v:Bool<answer key x> | v} |- {v:a | v = x} <: a<kept>}
      (key:k -> x:a -> Bool<answer key x>) -> m:Map k a -> {v:Map (k<keptKey>) (a<kept>) | FiniteMap_isSubmap v m && len v <= len m}
  @-}
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey holds m = case List.filter (\(key, x) -> holds key x) (toAscList m) of
  pairs -> within m pairs `seq` fromDistinctAscList pairs

{-@ filterKeys :: forall <kept :: k -> Bool, answer :: k -> Bool -> Bool>.
      {key :: k, yes :: {v:Bool<answer key> | v} |- {v:k | v = key} <: k<kept>}
      (key:k -> Bool<answer key>) -> m:Map k a -> {v:Map (k<kept>) a | FiniteMap_isSubmap v m && len v <= len m}
  @-}
filterKeys :: (k -> Bool) -> Map k a -> Map k a
filterKeys holds m = filterWithKey (\key _ -> holds key) m

{-@ assume split :: Ord k => pivot:k -> m:Map k a
      -> ({v:Map {key:k | key < pivot} a | FiniteMap_isSubmap v m}, {v:Map {key:k | key > pivot} a | FiniteMap_isSubmap v m})
         <{\below above -> FiniteMap_union below above = FiniteMap_delete pivot m
                        && len below + len above = (if FiniteMap_member pivot m then len m - 1 else len m)}> @-}
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split pivot m = (filterKeys (< pivot) m, filterKeys (> pivot) m)

{-@ splitLookup :: Ord k => pivot:k -> m:Map k a
      -> ( {v:Map {key:k | key < pivot} a | FiniteMap_isSubmap v m && len v <= len m}, {v:Maybe a | v = lookup pivot m}
         , {v:Map {key:k | key > pivot} a | FiniteMap_isSubmap v m && len v <= len m} ) @-}
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup pivot m = case split pivot m of (below, above) -> (below, lookup pivot m, above)

{-@ minViewWithKey :: m:Map k a
      -> {v:Maybe ( least :: ({key:k | FiniteMap_member key m}, a)<{\key x -> x = FiniteMap_at m key}>
                  , {rest:Map {key:k | fst least < key} a | rest = FiniteMap_delete (fst least) m && len rest = len m - 1} )
         | isJust v <=> (m /= FiniteMap_empty)} @-}
{-@ maxViewWithKey :: m:Map k a
      -> {v:Maybe ( greatest :: ({key:k | FiniteMap_member key m}, a)<{\key x -> x = FiniteMap_at m key}>
                  , {rest:Map {key:k | key < fst greatest} a | rest = FiniteMap_delete (fst greatest) m && len rest = len m - 1} )
         | isJust v <=> (m /= FiniteMap_empty)} @-}
minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = if null m then Nothing else Just (deleteFindMin m)
maxViewWithKey m = if null m then Nothing else Just (deleteFindMax m)

{-@ deleteFindMin :: m:{Map k a | m /= FiniteMap_empty}
      -> ( least :: ({key:k | FiniteMap_member key m}, a)<{\key x -> x = FiniteMap_at m key}>
         , {rest:Map {key:k | fst least < key} a | rest = FiniteMap_delete (fst least) m && len rest = len m - 1} ) @-}
{-@ deleteFindMax :: m:{Map k a | m /= FiniteMap_empty}
      -> ( greatest :: ({key:k | FiniteMap_member key m}, a)<{\key x -> x = FiniteMap_at m key}>
         , {rest:Map {key:k | key < fst greatest} a | rest = FiniteMap_delete (fst greatest) m && len rest = len m - 1} ) @-}
deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin m = case toAscList m of (key, x) : pairs -> absent key pairs `seq` ((key, x), fromDistinctAscList pairs)
deleteFindMax m = case toDescList m of (key, x) : pairs -> absent key pairs `seq` ((key, x), fromDistinctDescList pairs)

-- | A proof that a map lacks a key that differs from that of each entry.
{-@ absent :: key:k -> pairs:[{entry:(k, a) | fst entry /= key}] -> {v:() | not (FiniteMap_member key (mapOfEntries pairs))} / [len pairs] @-}
absent :: k -> [(k, a)] -> ()
absent _ [] = ()
absent key (_ : pairs) = absent key pairs

-- * Descending lists

{-@ assume fromDistinctDescList :: pairs:[(k, a)]<{\p q -> fst p > fst q}> -> {v:Map k a | v = mapOfEntries pairs && len v = len pairs} @-}
fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList pairs = fromEntries (reverse pairs)

{-@ assume fromDescList :: Eq k => pairs:[(k, a)]<{\p q -> fst p >= fst q}>
      -> {v:Map k a | v = mapOfEntries pairs && len v <= len pairs && (len pairs > 0 => len v > 0)} @-}
fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList pairs = fromEntries (reverse (combineRuns (\_ new _ -> new) pairs))

{-@ fromDescListWith :: Eq k => (a -> a -> a) -> pairs:[(k, a)]<{\p q -> fst p >= fst q}>
      -> {v:Map k a | FiniteMap_keys v = FiniteMap_keys (mapOfEntries pairs) && len v <= len pairs && (len pairs > 0 => len v > 0)} @-}
fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f pairs = fromDescListWithKey (\_ -> f) pairs

{-@ assume fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> pairs:[(k, a)]<{\p q -> fst p >= fst q}>
      -> {v:Map k a | FiniteMap_keys v = FiniteMap_keys (mapOfEntries pairs) && len v <= len pairs && (len pairs > 0 => len v > 0)} @-}
fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f pairs = fromEntries (reverse (combineRuns f pairs))

-- * Positions

{-@ elemAt :: i:Nat -> m:{Map k a | i < len m} -> ({key:k | FiniteMap_member key m}, a)<{\key x -> x = FiniteMap_at m key}> @-}
elemAt :: Int -> Map k a -> (k, a)
elemAt i m = toList m !! i

{-@ updateAt :: (k -> a -> Maybe a) -> i:Nat -> m:{Map k a | i < len m}
             -> {v:Map k a | Set_sub (FiniteMap_keys v) (FiniteMap_keys m) && len v <= len m} @-}
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f i m = updatePosition f i m

{-@ updateMin :: (a -> Maybe a) -> m:Map k a -> {v:Map k a | Set_sub (FiniteMap_keys v) (FiniteMap_keys m) && len v <= len m} @-}
{-@ updateMax :: (a -> Maybe a) -> m:Map k a -> {v:Map k a | Set_sub (FiniteMap_keys v) (FiniteMap_keys m) && len v <= len m} @-}
updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = updateMinWithKey (\_ -> f) m
updateMax f m = updateMaxWithKey (\_ -> f) m

{-@ updateMinWithKey :: (k -> a -> Maybe a) -> m:Map k a -> {v:Map k a | Set_sub (FiniteMap_keys v) (FiniteMap_keys m) && len v <= len m} @-}
{-@ updateMaxWithKey :: (k -> a -> Maybe a) -> m:Map k a -> {v:Map k a | Set_sub (FiniteMap_keys v) (FiniteMap_keys m) && len v <= len m} @-}
updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = updatePosition f 0 m
updateMaxWithKey f m = updatePosition f (size m - 1) m

{-@ assume deleteAt :: i:Nat -> m:{Map k a | i < len m} -> {v:Map k a | FiniteMap_isSubmap v m && len v = len m - 1} @-}
deleteAt :: Int -> Map k a -> Map k a
deleteAt i m = updateAt (\_ _ -> Nothing) i m

{-@ assume lookupIndex :: Ord k => key:k -> m:Map k a -> {v:Maybe {i:Nat | i < len m} | isJust v <=> FiniteMap_member key m} @-}
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex key m = List.elemIndex key (keys m)

{-@ findIndex :: Ord k => key:k -> m:{Map k a | FiniteMap_member key m} -> {i:Nat | i < len m} @-}
findIndex :: Ord k => k -> Map k a -> Int
findIndex key m = fromJust (lookupIndex key m)

{-@ take :: n:Int -> m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && len v = (if n <= 0 then 0 else (if n < len m then n else len m))} @-}
{-@ drop :: n:Int -> m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && len v = (if n <= 0 then len m else (if n < len m then len m - n else 0))} @-}
take, drop :: Int -> Map k a -> Map k a
take n m = case splitAt n m of (front, _) -> front
drop n m = case splitAt n m of (_, back) -> back

{-@ assume splitAt :: n:Int -> m:Map k a
      -> ({v:Map k a | FiniteMap_isSubmap v m && len v = (if n <= 0 then 0 else (if n < len m then n else len m))}, Map k a)
         <{\front back -> back = FiniteMap_difference m front && len front + len back = len m}> @-}
splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = (fromEntries (List.take n (entries m)), fromEntries (List.drop n (entries m)))

instance Ord k => GHC.IsList.IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = fromList
  toList = toList
