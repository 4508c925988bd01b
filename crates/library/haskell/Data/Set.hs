{-# LANGUAGE TypeFamilies, NoMonoLocalBinds #-}

-- | Finite sets. At a written 'Ord', the specifications speak of classes of equal members.
module Data.Set
  ( Set, empty, singleton, insert, delete, member, notMember, null, union, intersection, difference
  , (\\), isSubsetOf, isProperSubsetOf, disjoint, fromList, size, toList, elems, toAscList
  , toDescList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, unions, filter
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember, alterF
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, minView, maxView, deleteFindMin
  , deleteFindMax, lookupLT, lookupLE, lookupGT, lookupGE, map, mapMonotonic, foldr, foldr', fold
  , foldl, foldl', elemAt, deleteAt, take, drop, splitAt, lookupIndex, findIndex, cartesianProduct
  , disjointUnion, powerSet, valid
  ) where

import Data.Containers.Internal
import qualified Data.List as List
import Data.Maybe
import qualified GHC.IsList
import Prelude hiding (drop, filter, foldl, foldl', foldr, map, null, splitAt, take)

infixl 9 \\

-- | At run time, the list of its members in ascending order.
{-@ embed Set as Set_Set @-}
{-@ data variance Set covariant @-}
{-@ data Set [len] @-}
data Set a

{-@ instance measure len :: set:Set a -> {v:Int | v >= 0 && ((v = 0) <=> Set_emp set)} @-}

instance Foldable Set where
  foldr = foldr

-- template Set Member=a Image=c sizeOf=len MemberEq=Eq MemberOrd=Ord MemberShow=Show

-- * Subsets, whose types say which members they have

{-@ filter :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      (x:a -> Bool<answer x>) -> set:Set a -> {v:Set (a<kept>) | Set_sub v set && len v <= len set}
  @-}
filter :: (a -> Bool) -> Set a -> Set a
filter holds set = case partition holds set of (yes, _) -> yes

{-@ partition :: forall <kept :: a -> Bool, dropped :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      {x :: a, no :: {v:Bool<answer x> | not v} |- {v:a | v = x} <: a<dropped>}
      (x:a -> Bool<answer x>) -> set:Set a
      -> ({v:Set (a<kept>) | Set_sub v set && len v <= len set}, {v:Set (a<dropped>) | Set_sub v set && len v <= len set})
         <{\yes no -> no = Set_dif set yes && len yes + len no = len set}>
  @-}
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition holds set = case separate holds (toAscList set) of
  (yes, no) -> (fromDistinctAscList yes, fromDistinctAscList no)

-- If the predicate is not antitone, the cut depends on the shape of a tree, so no member is known to meet it.
{-@ takeWhileAntitone :: (a -> Bool) -> set:Set a -> {v:Set a | Set_sub v set && len v <= len set} @-}
{-@ dropWhileAntitone :: (a -> Bool) -> set:Set a -> {v:Set a | Set_sub v set && len v <= len set} @-}
takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone holds set = filter holds set
dropWhileAntitone holds set = filter (\x -> not (holds x)) set

{-@ spanAntitone :: (a -> Bool) -> set:Set a
                 -> ({v:Set a | Set_sub v set}, Set a)<{\front back -> back = Set_dif set front && len front + len back = len set}> @-}
spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone holds set = partition holds set

{-@ assume split :: Ord a => pivot:a -> set:Set a
          -> ({v:Set {x:a | x < pivot} | Set_sub v set}, {v:Set {x:a | x > pivot} | Set_sub v set})
             <{\below above -> Set_cup below above = Set_dif set (Set_sng pivot)
                            && len below + len above = (if Set_mem pivot set then len set - 1 else len set)}> @-}
split :: Ord a => a -> Set a -> (Set a, Set a)
split pivot set = (filter (< pivot) set, filter (> pivot) set)

{-@ splitMember :: Ord a => pivot:a -> set:Set a
                -> ( {v:Set {x:a | x < pivot} | Set_sub v set && len v <= len set}, {v:Bool | v <=> Set_mem pivot set}
                   , {v:Set {x:a | x > pivot} | Set_sub v set && len v <= len set} ) @-}
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember pivot set = (filter (< pivot) set, member pivot set, filter (> pivot) set)

{-@ minView :: set:Set a
      -> {v:Maybe ( least :: {x:a | Set_mem x set}
                  , {rest:Set {x:a | least < x} | rest = Set_dif set (Set_sng least) && len rest = len set - 1} )
         | isJust v <=> not (Set_emp set)} @-}
{-@ maxView :: set:Set a
      -> {v:Maybe ( greatest :: {x:a | Set_mem x set}
                  , {rest:Set {x:a | x < greatest} | rest = Set_dif set (Set_sng greatest) && len rest = len set - 1} )
         | isJust v <=> not (Set_emp set)} @-}
minView, maxView :: Set a -> Maybe (a, Set a)
minView set = if null set then Nothing else Just (deleteFindMin set)
maxView set = if null set then Nothing else Just (deleteFindMax set)

{-@ deleteFindMin :: set:{Set a | not (Set_emp set)}
      -> ( least :: {x:a | Set_mem x set}
         , {rest:Set {x:a | least < x} | rest = Set_dif set (Set_sng least) && len rest = len set - 1} ) @-}
{-@ deleteFindMax :: set:{Set a | not (Set_emp set)}
      -> ( greatest :: {x:a | Set_mem x set}
         , {rest:Set {x:a | x < greatest} | rest = Set_dif set (Set_sng greatest) && len rest = len set - 1} ) @-}
deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin set = case toAscList set of x : xs -> absent x xs `seq` (x, fromDistinctAscList xs)
deleteFindMax set = case toDescList set of x : xs -> absent x xs `seq` (x, fromDistinctDescList xs)

-- * Positions

{-@ elemAt :: i:Nat -> set:{Set a | i < len set} -> {v:a | Set_mem v set} @-}
elemAt :: Int -> Set a -> a
elemAt i set = toList set !! i

{-@ assume deleteAt :: i:Nat -> set:{Set a | i < len set} -> {v:Set a | Set_sub v set && len v = len set - 1} @-}
{-@ take :: n:Int -> set:Set a
         -> {v:Set a | Set_sub v set && len v = (if n <= 0 then 0 else (if n < len set then n else len set))} @-}
{-@ drop :: n:Int -> set:Set a
         -> {v:Set a | Set_sub v set && len v = (if n <= 0 then len set else (if n < len set then len set - n else 0))} @-}
deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt i set = fromMembers (List.take i (members set) ++ List.drop (i + 1) (members set))
take n set = case splitAt n set of (front, _) -> front
drop n set = case splitAt n set of (_, back) -> back

{-@ splitAt :: n:Int -> set:Set a
            -> ({v:Set a | Set_sub v set && len v = (if n <= 0 then 0 else (if n < len set then n else len set))}, Set a)
               <{\front back -> back = Set_dif set front && len front + len back = len set}> @-}
splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n set = case cut n (toAscList set) of (front, back) -> (fromDistinctAscList front, fromDistinctAscList back)

-- | Unlike @splitAt@ of lists, this shows that the parts have no element in common.
{-@ cut :: n:Int -> xs:[a]<{\x y -> x < y}>
        -> ( {v:[a]<{\x y -> x < y}> | Set_sub (listElts v) (listElts xs) && len v = (if n <= 0 then 0 else (if n < len xs then n else len xs))}
           , [a]<{\x y -> x < y}> )
           <{\front back -> listElts back = Set_dif (listElts xs) (listElts front) && len front + len back = len xs}> / [len xs] @-}
cut :: Int -> [a] -> ([a], [a])
cut n (x : xs) | n > 0 = case (absent x xs, cut (n - 1) xs) of ((), (front, back)) -> (x : front, back)
cut _ xs = ([], xs)

{-@ assume lookupIndex :: Ord a => x:a -> set:Set a -> {v:Maybe {i:Nat | i < len set} | isJust v <=> Set_mem x set} @-}
lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x set = List.elemIndex x (toList set)

{-@ findIndex :: Ord a => x:a -> set:{Set a | Set_mem x set} -> {i:Nat | i < len set} @-}
findIndex :: Ord a => a -> Set a -> Int
findIndex x set = fromJust (lookupIndex x set)

-- * Sets made of sets

{-@ assume cartesianProduct :: first:Set a -> second:Set b
      -> {v:Set ({x:a | Set_mem x first}, {y:b | Set_mem y second}) | len v = len first * len second} @-}
cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct first second = fromMembers [(x, y) | x <- members first, y <- members second]

{-@ assume disjointUnion :: first:Set a -> second:Set b -> {v:Set (Either a b) | len v = len first + len second} @-}
disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion first second = fromMembers (List.map Left (members first) ++ List.map Right (members second))

{-@ assume powerSet :: set:Set a -> {v:Set {part:Set a | Set_sub part set && len part <= len set} | len v > len set} @-}
powerSet :: Set a -> Set (Set a)
powerSet set = fromMembers (List.map fromMembers (List.foldr extend [[]] (members set)))
  where
    extend x subsets = [] : List.map (x :) subsets ++ List.drop 1 subsets

valid :: Ord a => Set a -> Bool
valid set = and (zipWith (<) (members set) (List.drop 1 (members set)))

instance Ord a => GHC.IsList.IsList (Set a) where
  type Item (Set a) = a
  fromList = fromList
  toList = toList
