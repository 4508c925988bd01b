module FromDistinctAscending where

import qualified Data.Map as Map
import qualified Data.Set as Set

digits :: Set.Set Int
digits = Set.fromDistinctAscList [1, 2, 3]

{-@ sorted :: [Int]<{\x y -> x < y}> -> Set.Set Int @-}
sorted :: [Int] -> Set.Set Int
sorted xs = Set.fromDistinctAscList xs

names :: Map.Map Int String
names = Map.fromDistinctAscList [(1, "one"), (2, "two")]
