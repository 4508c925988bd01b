module UnionIsLeftBiasedMended where

import Data.Map (Map)
import qualified Data.Map as Map

{-@ overlay :: Map Int Bool -> bottom:Map Int Bool -> {v:Map Int Bool | Map.isSubmapOf bottom v} @-}
overlay :: Map Int Bool -> Map Int Bool -> Map Int Bool
overlay top bottom = Map.union bottom top
