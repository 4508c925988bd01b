module FromAscending where

import qualified Data.Map as Map
import qualified Data.Set as Set

digits :: Set.Set Int
digits = Set.fromAscList [1, 2, 2, 3]

{-@ sorted :: [Int]<{\x y -> x <= y}> -> Set.Set Int @-}
sorted :: [Int] -> Set.Set Int
sorted xs = Set.fromAscList xs

names :: Map.Map Int String
names = Map.fromAscList [(1, "one"), (2, "two")]
