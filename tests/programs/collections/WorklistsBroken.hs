module WorklistsBroken where

import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set

{-@ drain :: set:Set a -> {v:[a]<{\x y -> x < y}> | len v == Set.size set} @-}
drain :: Set a -> [a]
drain set = case Set.maxView set of
  Nothing -> []
  Just (least, rest) -> least : drain rest
--                              ^^^^^^^^^^ error[postcondition]: the result of `drain` may not satisfy `least < y`

{-@ gaps :: now:Int -> events:Map {time:Int | time >= now} a -> [Nat] / [Map.size events] @-}
gaps :: Int -> Map Int a -> [Int]
gaps now events = case Map.maxViewWithKey events of
  Nothing -> []
  Just ((time, _), later) -> time - now : gaps time later
--                                                  ^^^^^ error[precondition]: this argument may not meet what `gaps` requires: `time' >= time`

{-@ reach :: IntMap [Int] -> unseen:IntSet -> pending:[Int] -> [Int] / [IntSet.size unseen, len pending] @-}
reach :: IntMap [Int] -> IntSet -> [Int] -> [Int]
reach _ _ [] = []
reach edges unseen (node : pending)
  | IntSet.member node unseen = node : reach edges (IntSet.insert node unseen) (IntMap.findWithDefault [] node edges ++ pending)
--                                                                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[termination]: this call of `reach` may not terminate, as its metric may not decrease
  | otherwise = reach edges unseen pending

total :: IntMap Int -> Int
total m
  | IntMap.null m = 0
  | otherwise = snd (IntMap.findMin m) + total (IntMap.delete 0 m)
--                                              ^^^^^^^^^^^^^^^^^ error[termination]: this call of `total` may not terminate, as its metric may not decrease

{-@ remember :: Ord k => limit:Pos -> key:k -> a -> {old:Map k a | Map.size old <= limit}
             -> {new:Map k a | Map.size new <= limit && Map.member key new} @-}
remember :: Ord k => Int -> k -> a -> Map k a -> Map k a
remember limit key x cache
  | Map.member key cache || Map.size cache < limit = Map.insert key x cache
  | otherwise = Map.insert key x (Map.delete key cache)
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `remember` may not satisfy `Map.size new <= limit`

{-@ sinceLast :: Int -> Map Int a -> Maybe Nat @-}
sinceLast :: Int -> Map Int a -> Maybe Int
sinceLast now events = fmap (\(time, _) -> now - time) (Map.lookupGE now events)
--                     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `sinceLast` may not satisfy `v >= 0`

{-@ divisors :: Set Int -> Set {v:Int | v /= 0} @-}
divisors :: Set Int -> Set Int
divisors = Set.filter even
--         ^^^^^^^^^^^^^^^ error[postcondition]: the result of `divisors` may not satisfy `v /= 0`

median :: Set a -> Maybe a
median set = if Set.null set then Nothing else Just (Set.elemAt ((Set.size set + 1) `div` 2) set)
--                                                                                           ^^^ error[precondition]: this argument may not meet what `elemAt` requires: `div (Set.size set + 1) 2 < Set_card set`

{-@ distinct :: Ord a => xs:[a] -> {v:Nat | v == len xs} @-}
distinct :: Ord a => [a] -> Int
distinct = Set.size . Set.fromList
--         ^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `distinct` may not satisfy `v == len xs`

merged :: Ord k => [Map k Int] -> Bool
merged maps = Map.isSubmapOf Map.empty (Map.unionsWith div maps)
--                                                     ^^^ error[precondition]: `unionsWith` may give `div` an argument that does not meet what it requires: `y /= 0`
