-- | The lists are not in ascending order.
module FromAscendingBroken where

import qualified Data.Map as Map
import qualified Data.Set as Set

digits :: Set.Set Int
digits = Set.fromAscList [1, 3, 2]
--                       ^^^^^^^^^ error[precondition]: x <= y

{-@ sorted :: [Int]<{\x y -> x >= y}> -> Set.Set Int @-}
sorted :: [Int] -> Set.Set Int
sorted xs = Set.fromAscList xs
--                          ^^ error[precondition]: x <= y

names :: Map.Map Int String
names = Map.fromAscList [(1, "one"), (0, "zero")]
--                      ^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: fst p <= fst q
