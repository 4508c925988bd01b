-- Keys are sorted if they cannot be NaN, whatever the values are.
{-@ LIQUID "--machine-numbers" @-}
module KeyOrder where

import qualified Data.Map as Map
import qualified Data.Set as Set

{-@ keysRise :: Map.Map Int Double -> {v:Bool | v} @-}
keysRise :: Map.Map Int Double -> Bool
keysRise table = case Map.keys table of
  first : second : _ -> first < second
  _ -> True

{-@ members :: set:Set.Set Double -> {v:[Double] | listElts v = set} @-}
members :: Set.Set Double -> [Double]
members set = Set.toAscList set
