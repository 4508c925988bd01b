-- A set or a map that holds NaN is not sorted, although these functions are handed no `Ord`.
{-@ LIQUID "--machine-numbers" @-}
module KeyOrderBroken where

import qualified Data.Map as Map
import qualified Data.Set as Set

{-@ keysRise :: Map.Map Double Int -> {v:Bool | v} @-}
keysRise :: Map.Map Double Int -> Bool
keysRise table = case Map.keys table of
  first : second : _ -> first < second
--                      ^^^^^^^^^^^^^^ error[postcondition]
  _ -> True

{-@ membersRise :: Set.Set Double -> {v:Bool | v} @-}
membersRise :: Set.Set Double -> Bool
membersRise set = case Set.toAscList set of
  first : second : _ -> first < second
--                      ^^^^^^^^^^^^^^ error[postcondition]
  _ -> True
