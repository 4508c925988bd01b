-- | Finite sets of integers.
module Data.IntSet
  ( IntSet, Key, empty, singleton, insert, delete, member, notMember, null, union, intersection
  , difference, (\\), isSubsetOf, isProperSubsetOf, disjoint, fromList, size, toList, elems
  , toAscList, toDescList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList
  , unions, filter, takeWhileAntitone, dropWhileAntitone, partition, split, splitMember, alterF
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, minView, maxView, deleteFindMin
  , deleteFindMax, lookupLT, lookupLE, lookupGT, lookupGE, map, mapMonotonic, foldr, foldr', fold
  , foldl, foldl'
  ) where

import Data.Containers.Internal
import qualified Data.List as List
import Data.Maybe
import Data.Set ()
import Prelude hiding (filter, foldl, foldl', foldr, map, null)

infixl 9 \\

-- | At run time, the list of its members in ascending order.
{-@ embed IntSet as IntSet_t @-}
data IntSet

type Key = Int

{-@ measure intSetSize :: IntSet -> {v:Int | v >= 0} @-}

foreign import prim "identity" members :: IntSet -> [Int]
foreign import prim "identity" fromMembers :: [Int] -> IntSet

instance Eq IntSet where
  first == second = members first == members second

instance Ord IntSet where
  compare first second = compare (members first) (members second)

instance Show IntSet where
  showsPrec precedence set = showContainer precedence (members set)

{-@ instance Semigroup IntSet where
      (<>) :: first:IntSet -> second:IntSet -> {v:IntSet | v = Set_cup first second}
  @-}
instance Semigroup IntSet where
  first <> second = union first second

{-@ instance Monoid IntSet where
      mempty :: {v:IntSet | v = Set_empty 0}
  @-}
instance Monoid IntSet where
  mempty = empty

-- * The operations of the theory

{-@ define empty = Set_empty 0 @-}
empty :: IntSet
empty = fromMembers []

{-@ define singleton x = Set_sng x @-}
singleton :: Int -> IntSet
singleton x = fromMembers [x]

{-@ define insert x set = Set_cup set (Set_sng x) @-}
{-@ define delete x set = Set_dif set (Set_sng x) @-}
insert, delete :: Int -> IntSet -> IntSet
insert x set = union (singleton x) set
delete x set = difference set (singleton x)

{-@ define member x set = Set_mem x set @-}
{-@ define notMember x set = not (Set_mem x set) @-}
member, notMember :: Int -> IntSet -> Bool
member x set = x `elem` members set
notMember x set = not (member x set)

{-@ define null set = Set_emp set @-}
null :: IntSet -> Bool
null set = List.null (members set)

{-@ define union first second = Set_cup first second @-}
{-@ define intersection first second = Set_cap first second @-}
{-@ define difference first second = Set_dif first second @-}
{-@ define (\\) first second = Set_dif first second @-}
union, intersection, difference, (\\) :: IntSet -> IntSet -> IntSet
union first second = fromMembers (List.map fst (mergeEntries (\_ _ _ -> Just ()) (asKeys first) (asKeys second)))
intersection first second = filter (`member` second) first
difference first second = filter (`notMember` second) first
(\\) = difference

asKeys :: IntSet -> [(Int, ())]
asKeys set = List.map (\x -> (x, ())) (members set)

{-@ define isSubsetOf first second = Set_sub first second @-}
{-@ define isProperSubsetOf first second = (Set_sub first second && first /= second) @-}
{-@ define disjoint first second = Set_emp (Set_cap first second) @-}
isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf first second = null (difference first second)
isProperSubsetOf first second = isSubsetOf first second && first /= second
disjoint first second = null (intersection first second)

{-@ define fromList xs = listElts xs @-}
fromList :: [Int] -> IntSet
fromList xs = List.foldl (\set x -> insert x set) empty xs

{-@ define size set = intSetSize set @-}
{-@ assume size :: set:IntSet -> {v:Nat | (v = 0) <=> Set_emp set} @-}
size :: IntSet -> Int
size set = length (members set)

-- * Lists

{-@ assume toList :: set:IntSet -> {v:[Int]<{\x y -> x < y}> | listElts v = set && len v = intSetSize set && ((len v = 0) <=> Set_emp set)} @-}
{-@ assume elems :: set:IntSet -> {v:[Int]<{\x y -> x < y}> | listElts v = set && len v = intSetSize set && ((len v = 0) <=> Set_emp set)} @-}
{-@ assume toAscList :: set:IntSet -> {v:[Int]<{\x y -> x < y}> | listElts v = set && len v = intSetSize set} @-}
{-@ assume toDescList :: set:IntSet -> {v:[Int]<{\x y -> x > y}> | listElts v = set && len v = intSetSize set} @-}
toList, elems, toAscList, toDescList :: IntSet -> [Int]
toList = members
elems = members
toAscList = members
toDescList set = reverse (members set)

-- A list in another order would give a set in which members cannot be found.
{-@ assume fromAscList :: xs:[Int]<{\x y -> x <= y}> -> {v:IntSet | v = listElts xs} @-}
{-@ assume fromDescList :: xs:[Int]<{\x y -> x >= y}> -> {v:IntSet | v = listElts xs} @-}
fromAscList, fromDescList :: [Int] -> IntSet
fromAscList xs = fromMembers (List.nub xs)
fromDescList xs = fromMembers (List.nub (reverse xs))

{-@ assume fromDistinctAscList :: xs:[Int]<{\x y -> x < y}> -> {v:IntSet | v = listElts xs} @-}
{-@ assume fromDistinctDescList :: xs:[Int]<{\x y -> x > y}> -> {v:IntSet | v = listElts xs} @-}
fromDistinctAscList, fromDistinctDescList :: [Int] -> IntSet
fromDistinctAscList = fromMembers
fromDistinctDescList xs = fromMembers (reverse xs)

unions :: Foldable f => f IntSet -> IntSet
unions sets = List.foldl union empty sets

-- * Subsets

{-@ assume filter :: (Int -> Bool) -> set:IntSet -> {v:IntSet | Set_sub v set} @-}
{-@ assume takeWhileAntitone :: (Int -> Bool) -> set:IntSet -> {v:IntSet | Set_sub v set} @-}
{-@ assume dropWhileAntitone :: (Int -> Bool) -> set:IntSet -> {v:IntSet | Set_sub v set} @-}
filter, takeWhileAntitone, dropWhileAntitone :: (Int -> Bool) -> IntSet -> IntSet
filter holds set = fromMembers (List.filter holds (members set))
takeWhileAntitone holds set = fromMembers (takeWhile holds (members set))
dropWhileAntitone holds set = fromMembers (dropWhile holds (members set))

{-@ assume partition :: (Int -> Bool) -> set:IntSet
                     -> ({v:IntSet | Set_sub v set}, IntSet)<{\yes no -> no = Set_dif set yes}> @-}
partition :: (Int -> Bool) -> IntSet -> (IntSet, IntSet)
partition holds set = (filter holds set, filter (\x -> not (holds x)) set)

{-@ split :: Int -> set:IntSet -> ({v:IntSet | Set_sub v set}, {v:IntSet | Set_sub v set}) @-}
split :: Int -> IntSet -> (IntSet, IntSet)
split pivot set = (filter (< pivot) set, filter (> pivot) set)

splitMember :: Int -> IntSet -> (IntSet, Bool, IntSet)
splitMember pivot set = (filter (< pivot) set, member pivot set, filter (> pivot) set)

alterF :: Functor f => (Bool -> f Bool) -> Int -> IntSet -> f IntSet
alterF decide x set = fmap (\keep -> if keep then insert x set else delete x set) (decide (member x set))

-- * Least and greatest members

{-@ assume lookupMin :: set:IntSet -> {v:Maybe {x:Int | Set_mem x set} | isJust v <=> not (Set_emp set)} @-}
{-@ assume lookupMax :: set:IntSet -> {v:Maybe {x:Int | Set_mem x set} | isJust v <=> not (Set_emp set)} @-}
lookupMin, lookupMax :: IntSet -> Maybe Int
lookupMin set = listToMaybe (members set)
lookupMax set = listToMaybe (toDescList set)

{-@ findMin :: set:{IntSet | not (Set_emp set)} -> {v:Int | Set_mem v set} @-}
{-@ findMax :: set:{IntSet | not (Set_emp set)} -> {v:Int | Set_mem v set} @-}
findMin, findMax :: IntSet -> Int
findMin set = fromJust (lookupMin set)
findMax set = fromJust (lookupMax set)

{-@ assume deleteMin :: set:IntSet -> {v:IntSet | Set_sub v set && (Set_emp set || intSetSize v = intSetSize set - 1)} @-}
{-@ assume deleteMax :: set:IntSet -> {v:IntSet | Set_sub v set && (Set_emp set || intSetSize v = intSetSize set - 1)} @-}
deleteMin, deleteMax :: IntSet -> IntSet
deleteMin set = fromMembers (List.drop 1 (members set))
deleteMax set = fromMembers (List.take (size set - 1) (members set))

{-@ assume minView :: set:IntSet
      -> {v:Maybe ({x:Int | Set_mem x set}, {rest:IntSet | intSetSize rest = intSetSize set - 1})<{\x rest -> rest = Set_dif set (Set_sng x)}>
         | isJust v <=> not (Set_emp set)} @-}
{-@ assume maxView :: set:IntSet
      -> {v:Maybe ({x:Int | Set_mem x set}, {rest:IntSet | intSetSize rest = intSetSize set - 1})<{\x rest -> rest = Set_dif set (Set_sng x)}>
         | isJust v <=> not (Set_emp set)} @-}
minView, maxView :: IntSet -> Maybe (Int, IntSet)
minView set = fmap (\x -> (x, deleteMin set)) (lookupMin set)
maxView set = fmap (\x -> (x, deleteMax set)) (lookupMax set)

{-@ deleteFindMin :: {set:IntSet | not (Set_emp set)} -> (Int, IntSet) @-}
{-@ deleteFindMax :: {set:IntSet | not (Set_emp set)} -> (Int, IntSet) @-}
deleteFindMin, deleteFindMax :: IntSet -> (Int, IntSet)
deleteFindMin set = (findMin set, deleteMin set)
deleteFindMax set = (findMax set, deleteMax set)

lookupLT, lookupLE, lookupGT, lookupGE :: Int -> IntSet -> Maybe Int
lookupLT bound set = lookupMax (filter (< bound) set)
lookupLE bound set = lookupMax (filter (<= bound) set)
lookupGT bound set = lookupMin (filter (> bound) set)
lookupGE bound set = lookupMin (filter (>= bound) set)

-- * Maps and folds

{-@ assume map :: (Int -> Int) -> set:IntSet -> {v:IntSet | Set_emp v <=> Set_emp set} @-}
map :: (Int -> Int) -> IntSet -> IntSet
map f set = fromList (List.map f (members set))

{-@ assume mapMonotonic :: forall <maps :: Int -> Int -> Bool>.
      {x :: Int, y :: {v:Int | x < v}, image :: Int<maps x> |- Int<maps y> <: {v:Int | image < v}}
      (x:Int -> Int<maps x>) -> IntSet -> IntSet @-}
mapMonotonic :: (Int -> Int) -> IntSet -> IntSet
mapMonotonic f set = fromMembers (List.map f (members set))

foldr, foldr', fold :: (Int -> b -> b) -> b -> IntSet -> b
foldr f end set = List.foldr f end (members set)
foldr' = foldr
fold = foldr

foldl, foldl' :: (b -> Int -> b) -> b -> IntSet -> b
foldl f start set = List.foldl f start (members set)
foldl' f start set = List.foldl' f start (members set)
