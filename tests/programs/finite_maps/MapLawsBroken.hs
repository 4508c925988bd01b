-- | Each function breaks one law of maps.
module MapLawsBroken where

import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Set as Set

data Colour = Red | Blue deriving (Eq, Ord)

{-@ remember :: Ord k => key:k -> x:a -> m:Map k a
             -> {v:Map k a | Map.lookup key v = Just x && Set.isSubsetOf (Map.keysSet m) (Map.keysSet v)} @-}
remember :: Ord k => k -> a -> Map k a -> Map k a
remember key x m = Map.singleton key x
--                 ^^^^^^^^^^^^^^^^^^^ error[postcondition]: Set.isSubsetOf (Map.keysSet m) (Map.keysSet v)

{-@ overlay :: top:Map Colour [Int] -> Map Colour [Int] -> {v:Map Colour [Int] | Map.isSubmapOf top v} @-}
overlay :: Map Colour [Int] -> Map Colour [Int] -> Map Colour [Int]
overlay top bottom = Map.union bottom top
--                   ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: isSubmapOf top v

{-@ intern :: Int -> m:Map Int (Map Int Bool) -> {v:Map Int (Map Int Bool) | Map.isSubmapOf m v} @-}
intern :: Int -> Map Int (Map Int Bool) -> Map Int (Map Int Bool)
intern key m
  | Map.notMember key m = m
  | otherwise = Map.insert key Map.empty m
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: isSubmapOf m v

price :: String -> Map String Int -> Int
price item prices = if Map.notMember item prices then prices Map.! item else 0
--                                                                 ^^^^ error[precondition]: member item prices
