-- | Finite maps from integers.
module Data.IntMap
  ( IntMap, Key, empty, singleton, insert, delete, null, member, notMember, lookup, (!?), (!)
  , findWithDefault, union, intersection, difference, (\\), isSubmapOf, isProperSubmapOf, disjoint
  , keysSet, keys, fromList, size, alter, alterF, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, unionWith, unionWithKey, unions, unionsWith
  , intersectionWith, intersectionWithKey, differenceWith, isSubmapOfBy, map, mapWithKey
  , traverseWithKey, mapAccum, mapAccumWithKey, mapKeys, mapKeysWith, mapKeysMonotonic, foldr
  , foldr', foldl, foldl', foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey
  , filter, filterWithKey, restrictKeys, withoutKeys, partition, partitionWithKey, mapMaybe
  , mapMaybeWithKey, mapEither, split, splitLookup, elems, toList, assocs, toAscList, toDescList
  , fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromDistinctAscList, fromSet
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minViewWithKey, maxViewWithKey, minView, maxView, lookupLT, lookupLE, lookupGT, lookupGE
  , differenceWithKey, mergeWithKey, updateLookupWithKey, mapEitherWithKey, traverseMaybeWithKey
  , compose
  ) where

import Data.Containers.Internal
import Data.IntSet (IntSet, Key)
import qualified Data.IntSet as IntSet
import qualified Data.List as List
import Data.Maybe hiding (mapMaybe)
import Prelude hiding (filter, foldl, foldl', foldr, lookup, map, null)

infixl 9 !, !?, \\

-- | At run time, the list of its entries in ascending order of key.
{-@ embed IntMap as FiniteMap_t @-}
{-@ data variance IntMap covariant @-}
data IntMap a

foreign import prim "identity" entries :: IntMap a -> [(Int, a)]
foreign import prim "identity" fromEntries :: [(Int, a)] -> IntMap a

instance Eq a => Eq (IntMap a) where
  first == second = entries first == entries second

instance Ord a => Ord (IntMap a) where
  compare first second = compare (entries first) (entries second)

instance Show a => Show (IntMap a) where
  showsPrec precedence m = showContainer precedence (entries m)

{-@ instance Semigroup (IntMap a) where
      (<>) :: first:IntMap a -> second:IntMap a -> {v:IntMap a | v = FiniteMap_union first second}
  @-}
instance Semigroup (IntMap a) where
  first <> second = union first second

{-@ instance Monoid (IntMap a) where
      mempty :: {v:IntMap a | v = FiniteMap_empty}
  @-}
instance Monoid (IntMap a) where
  mempty = empty

{-@ instance Functor IntMap where
      fmap :: (a -> b) -> m:IntMap a -> {v:IntMap b | FiniteMap_keys v = FiniteMap_keys m}
  @-}
instance Functor IntMap where
  fmap f m = map f m

instance Foldable IntMap where
  foldr = foldr

instance Traversable IntMap where
  traverse f = traverseWithKey (\_ x -> f x)

-- * The operations of the theory

{-@ define empty = FiniteMap_empty @-}
empty :: IntMap a
empty = fromEntries []

{-@ define singleton key x = FiniteMap_insert key x FiniteMap_empty @-}
singleton :: Int -> a -> IntMap a
singleton key x = fromEntries [(key, x)]

{-@ define insert key x m = FiniteMap_insert key x m @-}
insert :: Int -> a -> IntMap a -> IntMap a
insert key x m = union (singleton key x) m

{-@ define delete key m = FiniteMap_delete key m @-}
delete :: Int -> IntMap a -> IntMap a
delete key m = filterWithKey (\other _ -> other /= key) m

{-@ define null m = (m == FiniteMap_empty) @-}
null :: IntMap a -> Bool
null m = List.null (entries m)

{-@ define member key m = FiniteMap_member key m @-}
{-@ define notMember key m = not (FiniteMap_member key m) @-}
member, notMember :: Int -> IntMap a -> Bool
member key m = isJust (lookup key m)
notMember key m = not (member key m)

{-@ define lookup key m = (if FiniteMap_member key m then Just (FiniteMap_at m key) else Nothing) @-}
lookup :: Int -> IntMap a -> Maybe a
lookup key m = List.lookup key (entries m)

{-@ define (!?) m key = (if FiniteMap_member key m then Just (FiniteMap_at m key) else Nothing) @-}
(!?) :: IntMap a -> Int -> Maybe a
m !? key = lookup key m

{-@ define (!) m key = FiniteMap_at m key @-}
{-@ assume (!) :: m:IntMap a -> {key:Int | FiniteMap_member key m} -> a @-}
(!) :: IntMap a -> Int -> a
m ! key = fromJust (lookup key m)

{-@ define findWithDefault fallback key m = (if FiniteMap_member key m then FiniteMap_at m key else fallback) @-}
findWithDefault :: a -> Int -> IntMap a -> a
findWithDefault fallback key m = fromMaybe fallback (lookup key m)

{-@ define union first second = FiniteMap_union first second @-}
union :: IntMap a -> IntMap a -> IntMap a
union = unionWith const

{-@ define intersection first second = FiniteMap_intersection first second @-}
{-@ define difference first second = FiniteMap_difference first second @-}
{-@ define (\\) first second = FiniteMap_difference first second @-}
intersection, difference, (\\) :: IntMap a -> IntMap b -> IntMap a
intersection = intersectionWith const
difference = differenceWith (\_ _ -> Nothing)
(\\) = difference

{-@ define isSubmapOf first second = FiniteMap_isSubmap first second @-}
{-@ define isProperSubmapOf first second = (FiniteMap_isSubmap first second && first /= second) @-}
isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf first second = isSubmapOf first second && first /= second

{-@ define disjoint first second = Set_emp (Set_cap (FiniteMap_keys first) (FiniteMap_keys second)) @-}
disjoint :: IntMap a -> IntMap b -> Bool
disjoint first second = null (intersection first second)

{-@ define keysSet m = FiniteMap_keys m @-}
keysSet :: IntMap a -> IntSet
keysSet m = IntSet.fromDistinctAscList (keys m)

{-@ measure intMapKeyList :: m:IntMap a -> {v:[Int] | listElts v = FiniteMap_keys m && len v = len m} @-}
{-@ define keys m = intMapKeyList m @-}
{-@ assume keys :: m:IntMap a -> [{key:Int | FiniteMap_member key m}]<{\x y -> x < y}> @-}
keys :: IntMap a -> [Int]
keys m = List.map fst (entries m)

-- | Of two entries for one key, the later one counts.
{-@ measure intMapOfEntries :: [(Int, a)] -> IntMap a
      intMapOfEntries [] = FiniteMap_empty
      intMapOfEntries (entry:later) = FiniteMap_union (intMapOfEntries later) (FiniteMap_insert (fst entry) (snd entry) FiniteMap_empty)
  @-}
{-@ define fromList pairs = intMapOfEntries pairs @-}
fromList :: [(Int, a)] -> IntMap a
fromList = fromListWith const

{-@ define size m = len m @-}
{-@ assume size :: m:IntMap a -> {v:Nat | (v = 0) <=> (m = FiniteMap_empty)} @-}
size :: IntMap a -> Int
size m = length (entries m)

-- * Changing one entry

{-@ assume alter :: (Maybe a -> Maybe a) -> key:Int -> m:IntMap a
                 -> {v:IntMap a | FiniteMap_delete key v = FiniteMap_delete key m} @-}
alter :: (Maybe a -> Maybe a) -> Int -> IntMap a -> IntMap a
alter f key m = maybe (delete key m) (\x -> insert key x m) (f (lookup key m))

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Int -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (\_ -> new) key m) (f (lookup key m))

{-@ insertWith :: (a -> a -> a) -> key:Int -> x:a -> m:IntMap a
               -> {v:IntMap a | v = insert key (if member key m then FiniteMap_at v key else x) m} @-}
insertWith :: (a -> a -> a) -> Int -> a -> IntMap a -> IntMap a
insertWith f key x m = insert key (maybe x (f x) (lookup key m)) m

{-@ insertWithKey :: (Int -> a -> a -> a) -> key:Int -> x:a -> m:IntMap a
                  -> {v:IntMap a | v = insert key (if member key m then FiniteMap_at v key else x) m} @-}
insertWithKey :: (Int -> a -> a -> a) -> Int -> a -> IntMap a -> IntMap a
insertWithKey f key x m = insertWith (f key) key x m

insertLookupWithKey :: (Int -> a -> a -> a) -> Int -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x m = (lookup key m, insertWithKey f key x m)

{-@ adjust :: (a -> a) -> key:Int -> m:IntMap a
           -> {v:IntMap a | keysSet v = keysSet m && delete key v = delete key m} @-}
adjust :: (a -> a) -> Int -> IntMap a -> IntMap a
adjust f key m = if member key m then insert key (f (m ! key)) m else m

{-@ adjustWithKey :: (Int -> a -> a) -> key:Int -> m:IntMap a
                  -> {v:IntMap a | keysSet v = keysSet m && delete key v = delete key m} @-}
adjustWithKey :: (Int -> a -> a) -> Int -> IntMap a -> IntMap a
adjustWithKey f key m = adjust (f key) key m

{-@ update :: (a -> Maybe a) -> key:Int -> m:IntMap a -> {v:IntMap a | delete key v = delete key m} @-}
update :: (a -> Maybe a) -> Int -> IntMap a -> IntMap a
update f key m = alter (>>= f) key m

updateWithKey :: (Int -> a -> Maybe a) -> Int -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

-- * Combining

merge :: (Int -> Maybe a -> Maybe b -> Maybe c) -> IntMap a -> IntMap b -> IntMap c
merge f first second = fromEntries (mergeEntries f (entries first) (entries second))

-- | For results with no key beyond the first map. If that is empty, the second is not evaluated.
mergeWithin :: (Int -> Maybe a -> Maybe b -> Maybe c) -> IntMap a -> IntMap b -> IntMap c
mergeWithin f first second = if List.null (entries first) then fromEntries [] else merge f first second

{-@ unionWith :: (a -> a -> a) -> first:IntMap a -> second:IntMap a
              -> {v:IntMap a | keysSet v = Set_cup (keysSet first) (keysSet second)} @-}
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f first second = unionWithKey (\_ -> f) first second

{-@ assume unionWithKey :: (Int -> a -> a -> a) -> first:IntMap a -> second:IntMap a
                        -> {v:IntMap a | keysSet v = Set_cup (keysSet first) (keysSet second)} @-}
unionWithKey :: (Int -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = merge (\key left right -> maybe right (\x -> Just (maybe x (f key x) right)) left)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = unionsWith const

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = List.foldl (unionWith f) empty

{-@ intersectionWith :: (a -> b -> c) -> first:IntMap a -> second:IntMap b
                     -> {v:IntMap c | keysSet v = Set_cap (keysSet first) (keysSet second)} @-}
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f first second = intersectionWithKey (\_ -> f) first second

{-@ assume intersectionWithKey :: (Int -> a -> b -> c) -> first:IntMap a -> second:IntMap b
                               -> {v:IntMap c | keysSet v = Set_cap (keysSet first) (keysSet second)} @-}
intersectionWithKey :: (Int -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = mergeWithin (\key -> liftA2 (f key))

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = mergeWithin (\_ left right -> left >>= \x -> maybe (Just x) (f x) right)

{-@ assume isSubmapOfBy :: (a -> b -> Bool) -> first:IntMap a -> second:IntMap b
                        -> {v:Bool | v => Set_sub (keysSet first) (keysSet second)} @-}
isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy related first second = all (\(key, x) -> any (related x) (lookup key second)) (entries first)

-- * Maps and folds

{-@ map :: (a -> b) -> m:IntMap a -> {v:IntMap b | keysSet v = keysSet m && len v = len m} @-}
map :: (a -> b) -> IntMap a -> IntMap b
map f m = mapWithKey (\_ x -> f x) m

{-@ assume mapWithKey :: (Int -> a -> b) -> m:IntMap a -> {v:IntMap b | keysSet v = keysSet m && len v = len m} @-}
mapWithKey :: (Int -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = fromEntries [(key, f key x) | (key, x) <- entries m]

traverseWithKey :: Applicative t => (Int -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f m = fmap fromEntries (traverse (\(key, x) -> fmap (\y -> (key, y)) (f key x)) (entries m))

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum = List.mapAccumL

mapAccumWithKey :: (s -> Int -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start m = mapAccum (\state (key, x) -> f state key x) start (mapWithKey (,) m)

mapKeys :: (Int -> Int) -> IntMap a -> IntMap a
mapKeys = mapKeysWith const

mapKeysWith :: (a -> a -> a) -> (Int -> Int) -> IntMap a -> IntMap a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- entries m]

{-@ assume mapKeysMonotonic :: forall <maps :: Int -> Int -> Bool>.
      {x :: Int, y :: {v:Int | x < v}, image :: Int<maps x> |- Int<maps y> <: {v:Int | image < v}}
      (x:Int -> Int<maps x>) -> IntMap a -> IntMap a @-}
mapKeysMonotonic :: (Int -> Int) -> IntMap a -> IntMap a
mapKeysMonotonic f m = fromEntries [(f key, x) | (key, x) <- entries m]

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f = foldrWithKey (\_ -> f)
foldr' = foldr

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl f = foldlWithKey (\total _ -> f total)
foldl' = foldl

foldrWithKey, foldrWithKey' :: (Int -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f end m = List.foldr (\(key, x) -> f key x) end (entries m)
foldrWithKey' = foldrWithKey

foldlWithKey, foldlWithKey' :: (b -> Int -> a -> b) -> b -> IntMap a -> b
foldlWithKey f start m = List.foldl (\total (key, x) -> f total key x) start (entries m)
foldlWithKey' = foldlWithKey

foldMapWithKey :: Monoid w => (Int -> a -> w) -> IntMap a -> w
foldMapWithKey f m = foldMap (uncurry f) (entries m)

-- * Submaps

{-@ filter :: (a -> Bool) -> m:IntMap a -> {v:IntMap a | FiniteMap_isSubmap v m && len v <= len m} @-}
filter :: (a -> Bool) -> IntMap a -> IntMap a
filter holds m = filterWithKey (\_ x -> holds x) m

{-@ assume filterWithKey :: (Int -> a -> Bool) -> m:IntMap a -> {v:IntMap a | FiniteMap_isSubmap v m && len v <= len m} @-}
filterWithKey :: (Int -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey holds m = fromEntries (List.filter (uncurry holds) (entries m))

{-@ assume restrictKeys :: m:IntMap a -> wanted:IntSet
                        -> {v:IntMap a | FiniteMap_isSubmap v m && keysSet v = Set_cap (keysSet m) wanted} @-}
{-@ assume withoutKeys :: m:IntMap a -> unwanted:IntSet
                       -> {v:IntMap a | FiniteMap_isSubmap v m && keysSet v = Set_dif (keysSet m) unwanted} @-}
restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m wanted = filterWithKey (\key _ -> IntSet.member key wanted) m
withoutKeys m unwanted = filterWithKey (\key _ -> IntSet.notMember key unwanted) m

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition holds = partitionWithKey (\_ -> holds)

partitionWithKey :: (Int -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey holds m = (filterWithKey holds m, filterWithKey (\key x -> not (holds key x)) m)

{-@ mapMaybe :: (a -> Maybe b) -> m:IntMap a -> {v:IntMap b | Set_sub (keysSet v) (keysSet m)} @-}
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f m = mapMaybeWithKey (\_ x -> f x) m

{-@ assume mapMaybeWithKey :: (Int -> a -> Maybe b) -> m:IntMap a -> {v:IntMap b | Set_sub (keysSet v) (keysSet m)} @-}
mapMaybeWithKey :: (Int -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = fromEntries [(key, y) | (key, x) <- entries m, Just y <- [f key x]]

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f m = (mapMaybe (\x -> either Just (const Nothing) (f x)) m, mapMaybe (\x -> either (const Nothing) Just (f x)) m)

split :: Int -> IntMap a -> (IntMap a, IntMap a)
split pivot m = (filterWithKey (\key _ -> key < pivot) m, filterWithKey (\key _ -> key > pivot) m)

splitLookup :: Int -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup pivot m = case split pivot m of (below, above) -> (below, lookup pivot m, above)

-- * Lists

{-@ assume elems :: m:IntMap a -> {v:[a] | len v = len m && ((len v = 0) <=> (m = FiniteMap_empty))} @-}
elems :: IntMap a -> [a]
elems m = List.map snd (entries m)

{-@ assume toList :: m:IntMap a -> {v:[({key:Int | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | intMapOfEntries v = m && len v = len m} @-}
{-@ assocs :: m:IntMap a -> {v:[({key:Int | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | intMapOfEntries v = m && len v = len m} @-}
{-@ toAscList :: m:IntMap a -> {v:[({key:Int | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | intMapOfEntries v = m && len v = len m} @-}
{-@ toDescList :: m:IntMap a -> {v:[({key:Int | FiniteMap_member key m}, a)] | len v = len m} @-}
toList, assocs, toAscList, toDescList :: IntMap a -> [(Int, a)]
toList = entries
assocs m = toList m
toAscList m = toList m
toDescList m = reverse (toList m)

fromListWith :: (a -> a -> a) -> [(Int, a)] -> IntMap a
fromListWith f = fromListWithKey (\_ -> f)

fromListWithKey :: (Int -> a -> a -> a) -> [(Int, a)] -> IntMap a
fromListWithKey f pairs = List.foldl (\m (key, x) -> insertWithKey f key x m) empty pairs

-- A list in another order would give a map in which keys cannot be found.
{-@ fromAscList :: [(Int, a)]<{\p q -> fst p <= fst q}> -> IntMap a @-}
fromAscList :: [(Int, a)] -> IntMap a
fromAscList = fromAscListWith const

{-@ fromAscListWith :: (a -> a -> a) -> [(Int, a)]<{\p q -> fst p <= fst q}> -> IntMap a @-}
fromAscListWith :: (a -> a -> a) -> [(Int, a)] -> IntMap a
fromAscListWith f pairs =
  fromEntries [(key, List.foldl (flip f) x (List.map snd later)) | (key, x) : later <- List.groupBy (\p q -> fst p == fst q) pairs]

{-@ fromDistinctAscList :: [(Int, a)]<{\p q -> fst p < fst q}> -> IntMap a @-}
fromDistinctAscList :: [(Int, a)] -> IntMap a
fromDistinctAscList = fromEntries

{-@ assume fromSet :: (Int -> a) -> domain:IntSet -> {v:IntMap a | keysSet v = domain} @-}
fromSet :: (Int -> a) -> IntSet -> IntMap a
fromSet f domain = fromEntries [(key, f key) | key <- IntSet.toList domain]

-- * Least and greatest keys

{-@ assume lookupMin :: m:IntMap a -> {v:Maybe ({key:Int | FiniteMap_member key m}, a) | isJust v <=> (m /= FiniteMap_empty)} @-}
{-@ assume lookupMax :: m:IntMap a -> {v:Maybe ({key:Int | FiniteMap_member key m}, a) | isJust v <=> (m /= FiniteMap_empty)} @-}
lookupMin, lookupMax :: IntMap a -> Maybe (Int, a)
lookupMin m = listToMaybe (entries m)
lookupMax m = listToMaybe (toDescList m)

{-@ findMin :: m:{IntMap a | m /= FiniteMap_empty} -> ({key:Int | FiniteMap_member key m}, a) @-}
{-@ findMax :: m:{IntMap a | m /= FiniteMap_empty} -> ({key:Int | FiniteMap_member key m}, a) @-}
findMin, findMax :: IntMap a -> (Int, a)
findMin m = fromJust (lookupMin m)
findMax m = fromJust (lookupMax m)

{-@ assume deleteMin :: m:IntMap a -> {v:IntMap a | FiniteMap_isSubmap v m && (m = FiniteMap_empty || len v = len m - 1)} @-}
{-@ assume deleteMax :: m:IntMap a -> {v:IntMap a | FiniteMap_isSubmap v m && (m = FiniteMap_empty || len v = len m - 1)} @-}
deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin m = fromEntries (List.drop 1 (entries m))
deleteMax m = fromEntries (List.take (size m - 1) (entries m))

{-@ deleteFindMin :: {m:IntMap a | m /= FiniteMap_empty} -> ((Int, a), IntMap a) @-}
{-@ deleteFindMax :: {m:IntMap a | m /= FiniteMap_empty} -> ((Int, a), IntMap a) @-}
deleteFindMin, deleteFindMax :: IntMap a -> ((Int, a), IntMap a)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Int, a), IntMap a)
minViewWithKey m = fmap (\entry -> (entry, deleteMin m)) (lookupMin m)
maxViewWithKey m = fmap (\entry -> (entry, deleteMax m)) (lookupMax m)

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (\(_, x) -> (x, deleteMin m)) (lookupMin m)
maxView m = fmap (\(_, x) -> (x, deleteMax m)) (lookupMax m)

lookupLT, lookupLE, lookupGT, lookupGE :: Int -> IntMap a -> Maybe (Int, a)
lookupLT bound m = lookupMax (filterWithKey (\key _ -> key < bound) m)
lookupLE bound m = lookupMax (filterWithKey (\key _ -> key <= bound) m)
lookupGT bound m = lookupMin (filterWithKey (\key _ -> key > bound) m)
lookupGE bound m = lookupMin (filterWithKey (\key _ -> key >= bound) m)

-- * General changes

differenceWithKey :: (Int -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithin (\key left right -> left >>= \x -> maybe (Just x) (f key x) right)

mergeWithKey :: (Int -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond first second = unions
  [merge (\key left right -> left >>= \x -> right >>= both key x) first second, onlyFirst (first \\ second), onlySecond (second \\ first)]

updateLookupWithKey :: (Int -> a -> Maybe a) -> Int -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = (lookup key m, updateWithKey f key m)

mapEitherWithKey :: (Int -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = mapEither id (mapWithKey f m)

traverseMaybeWithKey :: Applicative t => (Int -> a -> t (Maybe b)) -> IntMap a -> t (IntMap b)
traverseMaybeWithKey f m = fmap (mapMaybe id) (traverseWithKey f m)

compose :: IntMap a -> IntMap Int -> IntMap a
compose outer = mapMaybe (outer !?)
