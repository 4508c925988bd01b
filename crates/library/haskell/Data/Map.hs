-- | Finite maps. The logic compares keys structurally, which a written 'Ord' must agree with.
module Data.Map
  ( Map, empty, singleton, insert, delete, null, member, notMember, lookup, (!?), (!)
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
  , minViewWithKey, maxViewWithKey, minView, maxView, lookupLT, lookupLE, lookupGT, lookupGE, elemAt
  , lookupIndex, findIndex, take, drop, splitAt, differenceWithKey, mergeWithKey
  , updateLookupWithKey, mapEitherWithKey, traverseMaybeWithKey, compose
  ) where

import Data.Containers.Internal
import qualified Data.List as List
import Data.Maybe hiding (mapMaybe)
import Data.Set (Set)
import qualified Data.Set as Set
import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)

infixl 9 !, !?, \\

-- | At run time, the list of its entries in ascending order of key.
{-@ embed Map as FiniteMap_t @-}
{-@ data variance Map covariant covariant @-}
data Map k a

foreign import prim "identity" entries :: Map k a -> [(k, a)]
foreign import prim "identity" fromEntries :: [(k, a)] -> Map k a

instance (Eq k, Eq a) => Eq (Map k a) where
  first == second = entries first == entries second

instance (Ord k, Ord a) => Ord (Map k a) where
  compare first second = compare (entries first) (entries second)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence m = showContainer precedence (entries m)

{-@ instance Semigroup (Map k a) where
      (<>) :: first:Map k a -> second:Map k a -> {v:Map k a | v = FiniteMap_union first second}
  @-}
instance Ord k => Semigroup (Map k a) where
  first <> second = union first second

{-@ instance Monoid (Map k a) where
      mempty :: {v:Map k a | v = FiniteMap_empty}
  @-}
instance Ord k => Monoid (Map k a) where
  mempty = empty

{-@ instance Functor (Map k) where
      fmap :: (a -> b) -> m:Map k a -> {v:Map k b | FiniteMap_keys v = FiniteMap_keys m}
  @-}
instance Functor (Map k) where
  fmap f m = map f m

instance Foldable (Map k) where
  foldr = foldr

instance Traversable (Map k) where
  traverse f = traverseWithKey (\_ x -> f x)

-- * The operations of the theory

{-@ define empty = FiniteMap_empty @-}
empty :: Map k a
empty = fromEntries []

{-@ define singleton key x = FiniteMap_insert key x FiniteMap_empty @-}
singleton :: k -> a -> Map k a
singleton key x = fromEntries [(key, x)]

{-@ define insert key x m = FiniteMap_insert key x m @-}
insert :: Ord k => k -> a -> Map k a -> Map k a
insert key x m = union (singleton key x) m

{-@ define delete key m = FiniteMap_delete key m @-}
delete :: Ord k => k -> Map k a -> Map k a
delete key m = filterWithKey (\other _ -> other /= key) m

{-@ define null m = (m == FiniteMap_empty) @-}
null :: Map k a -> Bool
null m = List.null (entries m)

{-@ define member key m = FiniteMap_member key m @-}
{-@ define notMember key m = not (FiniteMap_member key m) @-}
member, notMember :: Ord k => k -> Map k a -> Bool
member key m = isJust (lookup key m)
notMember key m = not (member key m)

{-@ define lookup key m = (if FiniteMap_member key m then Just (FiniteMap_at m key) else Nothing) @-}
lookup :: Ord k => k -> Map k a -> Maybe a
lookup key m = List.lookup key (entries m)

{-@ define (!?) m key = (if FiniteMap_member key m then Just (FiniteMap_at m key) else Nothing) @-}
(!?) :: Ord k => Map k a -> k -> Maybe a
m !? key = lookup key m

{-@ define (!) m key = FiniteMap_at m key @-}
{-@ assume (!) :: Ord k => m:Map k a -> {key:k | FiniteMap_member key m} -> a @-}
(!) :: Ord k => Map k a -> k -> a
m ! key = fromJust (lookup key m)

{-@ define findWithDefault fallback key m = (if FiniteMap_member key m then FiniteMap_at m key else fallback) @-}
findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key m = fromMaybe fallback (lookup key m)

{-@ define union first second = FiniteMap_union first second @-}
union :: Ord k => Map k a -> Map k a -> Map k a
union = unionWith const

{-@ define intersection first second = FiniteMap_intersection first second @-}
{-@ define difference first second = FiniteMap_difference first second @-}
{-@ define (\\) first second = FiniteMap_difference first second @-}
intersection, difference, (\\) :: Ord k => Map k a -> Map k b -> Map k a
intersection = intersectionWith const
difference = differenceWith (\_ _ -> Nothing)
(\\) = difference

{-@ define isSubmapOf first second = FiniteMap_isSubmap first second @-}
{-@ define isProperSubmapOf first second = (FiniteMap_isSubmap first second && first /= second) @-}
isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf first second = isSubmapOf first second && first /= second

{-@ define disjoint first second = Set_emp (Set_cap (FiniteMap_keys first) (FiniteMap_keys second)) @-}
disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint first second = null (intersection first second)

{-@ define keysSet m = FiniteMap_keys m @-}
keysSet :: Map k a -> Set k
keysSet m = Set.fromDistinctAscList (keys m)

{-@ measure mapKeyList :: m:Map k a -> {v:[k] | listElts v = FiniteMap_keys m && len v = len m} @-}
{-@ define keys m = mapKeyList m @-}
{-@ assume keys :: m:Map k a -> [{key:k | FiniteMap_member key m}]<{\x y -> x < y}> @-}
keys :: Map k a -> [k]
keys m = List.map fst (entries m)

-- | Of two entries for one key, the later one counts.
{-@ measure mapOfEntries :: [(k, a)] -> Map k a
      mapOfEntries [] = FiniteMap_empty
      mapOfEntries (entry:later) = FiniteMap_union (mapOfEntries later) (FiniteMap_insert (fst entry) (snd entry) FiniteMap_empty)
  @-}
{-@ define fromList pairs = mapOfEntries pairs @-}
fromList :: Ord k => [(k, a)] -> Map k a
fromList = fromListWith const

{-@ define size m = len m @-}
{-@ assume size :: m:Map k a -> {v:Nat | (v = 0) <=> (m = FiniteMap_empty)} @-}
size :: Map k a -> Int
size m = length (entries m)

-- * Changing one entry

{-@ assume alter :: Ord k => (Maybe a -> Maybe a) -> key:k -> m:Map k a
                 -> {v:Map k a | FiniteMap_delete key v = FiniteMap_delete key m} @-}
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = maybe (delete key m) (\x -> insert key x m) (f (lookup key m))

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = fmap (\new -> alter (\_ -> new) key m) (f (lookup key m))

{-@ insertWith :: Ord k => (a -> a -> a) -> key:k -> x:a -> m:Map k a
               -> {v:Map k a | v = insert key (if member key m then FiniteMap_at v key else x) m} @-}
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key x m = insert key (maybe x (f x) (lookup key m)) m

{-@ insertWithKey :: Ord k => (k -> a -> a -> a) -> key:k -> x:a -> m:Map k a
                  -> {v:Map k a | v = insert key (if member key m then FiniteMap_at v key else x) m} @-}
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key x m = insertWith (f key) key x m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x m = (lookup key m, insertWithKey f key x m)

{-@ adjust :: Ord k => (a -> a) -> key:k -> m:Map k a
           -> {v:Map k a | keysSet v = keysSet m && delete key v = delete key m} @-}
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = if member key m then insert key (f (m ! key)) m else m

{-@ adjustWithKey :: Ord k => (k -> a -> a) -> key:k -> m:Map k a
                  -> {v:Map k a | keysSet v = keysSet m && delete key v = delete key m} @-}
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key m = adjust (f key) key m

{-@ update :: Ord k => (a -> Maybe a) -> key:k -> m:Map k a -> {v:Map k a | delete key v = delete key m} @-}
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key m = alter (>>= f) key m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f key = update (f key) key

-- * Combining

merge :: Ord k => (k -> Maybe a -> Maybe b -> Maybe c) -> Map k a -> Map k b -> Map k c
merge f first second = fromEntries (mergeEntries f (entries first) (entries second))

-- | For results with no key beyond the first map. If that is empty, the second is not evaluated.
mergeWithin :: Ord k => (k -> Maybe a -> Maybe b -> Maybe c) -> Map k a -> Map k b -> Map k c
mergeWithin f first second = if List.null (entries first) then fromEntries [] else merge f first second

{-@ unionWith :: Ord k => (a -> a -> a) -> first:Map k a -> second:Map k a
              -> {v:Map k a | keysSet v = Set_cup (keysSet first) (keysSet second)} @-}
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f first second = unionWithKey (\_ -> f) first second

{-@ assume unionWithKey :: Ord k => (k -> a -> a -> a) -> first:Map k a -> second:Map k a
                        -> {v:Map k a | keysSet v = Set_cup (keysSet first) (keysSet second)} @-}
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = merge (\key left right -> maybe right (\x -> Just (maybe x (f key x) right)) left)

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = unionsWith const

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = List.foldl (unionWith f) empty

{-@ intersectionWith :: Ord k => (a -> b -> c) -> first:Map k a -> second:Map k b
                     -> {v:Map k c | keysSet v = Set_cap (keysSet first) (keysSet second)} @-}
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f first second = intersectionWithKey (\_ -> f) first second

{-@ assume intersectionWithKey :: Ord k => (k -> a -> b -> c) -> first:Map k a -> second:Map k b
                               -> {v:Map k c | keysSet v = Set_cap (keysSet first) (keysSet second)} @-}
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = mergeWithin (\key -> liftA2 (f key))

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = mergeWithin (\_ left right -> left >>= \x -> maybe (Just x) (f x) right)

{-@ assume isSubmapOfBy :: Ord k => (a -> b -> Bool) -> first:Map k a -> second:Map k b
                        -> {v:Bool | v => Set_sub (keysSet first) (keysSet second)} @-}
isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy related first second = all (\(key, x) -> any (related x) (lookup key second)) (entries first)

-- * Maps and folds

{-@ map :: (a -> b) -> m:Map k a -> {v:Map k b | keysSet v = keysSet m && len v = len m} @-}
map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (\_ x -> f x) m

{-@ assume mapWithKey :: (k -> a -> b) -> m:Map k a -> {v:Map k b | keysSet v = keysSet m && len v = len m} @-}
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = fromEntries [(key, f key x) | (key, x) <- entries m]

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = fmap fromEntries (traverse (\(key, x) -> fmap (\y -> (key, y)) (f key x)) (entries m))

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum = List.mapAccumL

mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start m = mapAccum (\state (key, x) -> f state key x) start (mapWithKey (,) m)

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys = mapKeysWith const

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f key, x) | (key, x) <- entries m]

{-@ assume mapKeysMonotonic :: forall <maps :: k -> j -> Bool>.
      {x :: k, y :: {v:k | x < v}, image :: j<maps x> |- j<maps y> <: {v:j | image < v}}
      (x:k -> j<maps x>) -> Map k a -> Map j a @-}
mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic f m = fromEntries [(f key, x) | (key, x) <- entries m]

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (\_ -> f)
foldr' = foldr

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f = foldlWithKey (\total _ -> f total)
foldl' = foldl

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f end m = List.foldr (\(key, x) -> f key x) end (entries m)
foldrWithKey' = foldrWithKey

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f start m = List.foldl (\total (key, x) -> f total key x) start (entries m)
foldlWithKey' = foldlWithKey

foldMapWithKey :: Monoid w => (k -> a -> w) -> Map k a -> w
foldMapWithKey f m = foldMap (uncurry f) (entries m)

-- * Submaps

{-@ filter :: (a -> Bool) -> m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && len v <= len m} @-}
filter :: (a -> Bool) -> Map k a -> Map k a
filter holds m = filterWithKey (\_ x -> holds x) m

{-@ assume filterWithKey :: (k -> a -> Bool) -> m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && len v <= len m} @-}
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey holds m = fromEntries (List.filter (uncurry holds) (entries m))

{-@ assume restrictKeys :: Ord k => m:Map k a -> wanted:Set k
                        -> {v:Map k a | FiniteMap_isSubmap v m && keysSet v = Set_cap (keysSet m) wanted} @-}
{-@ assume withoutKeys :: Ord k => m:Map k a -> unwanted:Set k
                       -> {v:Map k a | FiniteMap_isSubmap v m && keysSet v = Set_dif (keysSet m) unwanted} @-}
restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m wanted = filterWithKey (\key _ -> Set.member key wanted) m
withoutKeys m unwanted = filterWithKey (\key _ -> Set.notMember key unwanted) m

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition holds = partitionWithKey (\_ -> holds)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey holds m = (filterWithKey holds m, filterWithKey (\key x -> not (holds key x)) m)

{-@ mapMaybe :: (a -> Maybe b) -> m:Map k a -> {v:Map k b | Set_sub (keysSet v) (keysSet m)} @-}
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (\_ x -> f x) m

{-@ assume mapMaybeWithKey :: (k -> a -> Maybe b) -> m:Map k a -> {v:Map k b | Set_sub (keysSet v) (keysSet m)} @-}
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = fromEntries [(key, y) | (key, x) <- entries m, Just y <- [f key x]]

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = (mapMaybe (\x -> either Just (const Nothing) (f x)) m, mapMaybe (\x -> either (const Nothing) Just (f x)) m)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split pivot m = (filterWithKey (\key _ -> key < pivot) m, filterWithKey (\key _ -> key > pivot) m)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup pivot m = case split pivot m of (below, above) -> (below, lookup pivot m, above)

-- * Lists

{-@ assume elems :: m:Map k a -> {v:[a] | len v = len m && ((len v = 0) <=> (m = FiniteMap_empty))} @-}
elems :: Map k a -> [a]
elems m = List.map snd (entries m)

{-@ assume toList :: m:Map k a -> {v:[({key:k | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | mapOfEntries v = m && len v = len m} @-}
{-@ assocs :: m:Map k a -> {v:[({key:k | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | mapOfEntries v = m && len v = len m} @-}
{-@ toAscList :: m:Map k a -> {v:[({key:k | FiniteMap_member key m}, a)]<{\p q -> fst p < fst q}>
      | mapOfEntries v = m && len v = len m} @-}
{-@ toDescList :: m:Map k a -> {v:[({key:k | FiniteMap_member key m}, a)] | len v = len m} @-}
toList, assocs, toAscList, toDescList :: Map k a -> [(k, a)]
toList = entries
assocs m = toList m
toAscList m = toList m
toDescList m = reverse (toList m)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = fromListWithKey (\_ -> f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f pairs = List.foldl (\m (key, x) -> insertWithKey f key x m) empty pairs

-- A list in another order would give a map in which keys cannot be found.
{-@ fromAscList :: Eq k => [(k, a)]<{\p q -> fst p <= fst q}> -> Map k a @-}
fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const

{-@ fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)]<{\p q -> fst p <= fst q}> -> Map k a @-}
fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f pairs =
  fromEntries [(key, List.foldl (flip f) x (List.map snd later)) | (key, x) : later <- List.groupBy (\p q -> fst p == fst q) pairs]

{-@ fromDistinctAscList :: [(k, a)]<{\p q -> fst p < fst q}> -> Map k a @-}
fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList = fromEntries

{-@ assume fromSet :: (k -> a) -> domain:Set k -> {v:Map k a | keysSet v = domain} @-}
fromSet :: (k -> a) -> Set k -> Map k a
fromSet f domain = fromEntries [(key, f key) | key <- Set.toList domain]

-- * Least and greatest keys

{-@ assume lookupMin :: m:Map k a -> {v:Maybe ({key:k | FiniteMap_member key m}, a) | isJust v <=> (m /= FiniteMap_empty)} @-}
{-@ assume lookupMax :: m:Map k a -> {v:Maybe ({key:k | FiniteMap_member key m}, a) | isJust v <=> (m /= FiniteMap_empty)} @-}
lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin m = listToMaybe (entries m)
lookupMax m = listToMaybe (toDescList m)

{-@ findMin :: m:{Map k a | m /= FiniteMap_empty} -> ({key:k | FiniteMap_member key m}, a) @-}
{-@ findMax :: m:{Map k a | m /= FiniteMap_empty} -> ({key:k | FiniteMap_member key m}, a) @-}
findMin, findMax :: Map k a -> (k, a)
findMin m = fromJust (lookupMin m)
findMax m = fromJust (lookupMax m)

{-@ assume deleteMin :: m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && (m = FiniteMap_empty || len v = len m - 1)} @-}
{-@ assume deleteMax :: m:Map k a -> {v:Map k a | FiniteMap_isSubmap v m && (m = FiniteMap_empty || len v = len m - 1)} @-}
deleteMin, deleteMax :: Map k a -> Map k a
deleteMin m = fromEntries (List.drop 1 (entries m))
deleteMax m = fromEntries (List.take (size m - 1) (entries m))

{-@ deleteFindMin :: {m:Map k a | m /= FiniteMap_empty} -> ((k, a), Map k a) @-}
{-@ deleteFindMax :: {m:Map k a | m /= FiniteMap_empty} -> ((k, a), Map k a) @-}
deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = fmap (\entry -> (entry, deleteMin m)) (lookupMin m)
maxViewWithKey m = fmap (\entry -> (entry, deleteMax m)) (lookupMax m)

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView m = fmap (\(_, x) -> (x, deleteMin m)) (lookupMin m)
maxView m = fmap (\(_, x) -> (x, deleteMax m)) (lookupMax m)

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT bound m = lookupMax (filterWithKey (\key _ -> key < bound) m)
lookupLE bound m = lookupMax (filterWithKey (\key _ -> key <= bound) m)
lookupGT bound m = lookupMin (filterWithKey (\key _ -> key > bound) m)
lookupGE bound m = lookupMin (filterWithKey (\key _ -> key >= bound) m)

-- * Positions

{-@ elemAt :: i:Nat -> {m:Map k a | i < len m} -> (k, a) @-}
elemAt :: Int -> Map k a -> (k, a)
elemAt i m = toList m !! i

{-@ lookupIndex :: Ord k => k -> m:Map k a -> Maybe {i:Nat | i < len m} @-}
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex key m = List.elemIndex key (keys m)

{-@ assume findIndex :: Ord k => key:k -> m:{Map k a | FiniteMap_member key m} -> {i:Nat | i < len m} @-}
findIndex :: Ord k => k -> Map k a -> Int
findIndex key m = size (fst (split key m))

take, drop :: Int -> Map k a -> Map k a
take n m = fromEntries (List.take n (entries m))
drop n m = fromEntries (List.drop n (entries m))

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = (take n m, drop n m)

-- * General changes

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithin (\key left right -> left >>= \x -> maybe (Just x) (f key x) right)

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond first second = unions
  [merge (\key left right -> left >>= \x -> right >>= both key x) first second, onlyFirst (first \\ second), onlySecond (second \\ first)]

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key m = (fmap (\old -> fromMaybe old (f key old)) (lookup key m), updateWithKey f key m)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = mapEither id (mapWithKey f m)

traverseMaybeWithKey :: Applicative t => (k -> a -> t (Maybe b)) -> Map k a -> t (Map k b)
traverseMaybeWithKey f m = fmap (mapMaybe id) (traverseWithKey f m)

compose :: Ord k => Map k a -> Map j k -> Map j a
compose outer = mapMaybe (outer !?)
