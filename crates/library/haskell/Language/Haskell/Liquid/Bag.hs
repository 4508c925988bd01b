-- | Multisets, which the logic understands.
module Language.Haskell.Liquid.Bag
  ( Bag, toMap, empty, get, put, fromList, union, unionMax, interMin, sub, bagSize, thm_emp, thm_size
  ) where

import Data.Map (Map)
import qualified Data.Map as Map

-- | At run time, a map from each element to its positive count.
{-@ embed Bag as Bag_t @-}
{-@ data variance Bag covariant @-}
data Bag a

foreign import prim "identity" toMap :: Bag a -> Map a Int
foreign import prim "identity" fromMap :: Map a Int -> Bag a

instance Eq a => Eq (Bag a) where
  first == second = toMap first == toMap second

{-@ define empty = Bag_empty 0 @-}
empty :: Bag a
empty = fromMap Map.empty

{-@ define get x bag = Bag_count bag x @-}
{-@ assume get :: Ord a => a -> Bag a -> Nat @-}
get :: Ord a => a -> Bag a -> Int
get x bag = sum (Map.lookup x (toMap bag))

{-@ define put x bag = Bag_union bag (Bag_sng x 1) @-}
put :: Ord a => a -> Bag a -> Bag a
put x bag = fromMap (Map.insertWith (+) x 1 (toMap bag))

{-@ measure fromList @-}
fromList :: Ord a => [a] -> Bag a
fromList [] = empty
fromList (first : rest) = put first (fromList rest)

{-@ define union first second = Bag_union first second @-}
{-@ define unionMax first second = Bag_union_max first second @-}
{-@ define interMin first second = Bag_inter_min first second @-}
union, unionMax, interMin :: Ord a => Bag a -> Bag a -> Bag a
union = combine (Map.unionWith (+))
unionMax = combine (Map.unionWith max)
interMin = combine (Map.intersectionWith min)

combine :: (Map a Int -> Map a Int -> Map a Int) -> Bag a -> Bag a -> Bag a
combine f first second = fromMap (f (toMap first) (toMap second))

{-@ define sub first second = Bag_sub first second @-}
sub :: Ord a => Bag a -> Bag a -> Bool
sub first second = interMin first second == first

{-@ measure bagSize :: Bag a -> {v:Int | v >= 0} @-}
{-@ assume bagSize :: bag:Bag a -> {v:Int | v = bagSize bag} @-}
bagSize :: Bag a -> Int
bagSize bag = sum (toMap bag)

{-@ assume thm_emp :: Ord a => x:a -> bag:Bag a -> {v:() | put x bag /= empty} @-}
thm_emp :: Ord a => a -> Bag a -> ()
thm_emp _ _ = ()

{-@ assume thm_size :: Ord a => xs:[a] -> {v:() | bagSize (fromList xs) = len xs} @-}
thm_size :: Ord a => [a] -> ()
thm_size _ = ()
