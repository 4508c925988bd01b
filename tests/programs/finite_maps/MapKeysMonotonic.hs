module MapKeysMonotonic where

import qualified Data.Map as Map

spread :: Map.Map Int a -> Map.Map Int a
spread table = Map.mapKeysMonotonic (\key -> key * 2) table
