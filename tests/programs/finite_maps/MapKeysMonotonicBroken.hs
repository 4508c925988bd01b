-- | Halving sends two keys to one.
module MapKeysMonotonicBroken where

import qualified Data.Map as Map

spread :: Map.Map Int a -> Map.Map Int a
spread table = Map.mapKeysMonotonic (\key -> key `div` 2) table
--             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]
