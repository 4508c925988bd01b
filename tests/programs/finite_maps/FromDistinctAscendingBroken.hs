-- | The lists repeat a key.
module FromDistinctAscendingBroken where

import qualified Data.Map as Map
import qualified Data.Set as Set

digits :: Set.Set Int
digits = Set.fromDistinctAscList [1, 2, 2]
--                               ^^^^^^^^^ error[precondition]: x < y

{-@ sorted :: [Int]<{\x y -> x <= y}> -> Set.Set Int @-}
sorted :: [Int] -> Set.Set Int
sorted xs = Set.fromDistinctAscList xs
--                                  ^^ error[precondition]: x < y

names :: Map.Map Int String
names = Map.fromDistinctAscList [(1, "one"), (1, "uno")]
--                              ^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: fst p < fst q
