module Operations where

import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set

{-@ laws :: k:String -> m:Map String [Int] -> n:Map String [Int] -> {v:Bool | v} @-}
laws :: String -> Map String [Int] -> Map String [Int] -> Bool
laws k m n =
  Map.null (Map.delete k (Map.singleton k [0 :: Int]))
    && Map.notMember k (Map.difference m (Map.insert k [] n))
    && Map.findWithDefault [1] k Map.empty == [1 :: Int]
    && Map.isSubmapOf (Map.intersection m n) m
    && Map.keysSet (Map.union m n) == Set.union (Map.keysSet m) (Map.keysSet n)
    && Set.fromList (Map.keys m) == Map.keysSet m
    && Map.lookup k (Map.insert k [2] m) == Just [2]
