module MapLaws where

import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Set as Set

data Colour = Red | Blue deriving (Eq, Ord)

{-@ remember :: Ord k => key:k -> x:a -> m:Map k a
             -> {v:Map k a | Map.lookup key v = Just x && Set.isSubsetOf (Map.keysSet m) (Map.keysSet v)} @-}
remember :: Ord k => k -> a -> Map k a -> Map k a
remember key x m = Map.insert key x m

{-@ overlay :: top:Map Colour [Int] -> Map Colour [Int] -> {v:Map Colour [Int] | Map.isSubmapOf top v} @-}
overlay :: Map Colour [Int] -> Map Colour [Int] -> Map Colour [Int]
overlay top bottom = Map.union top bottom

{-@ intern :: Int -> m:Map Int (Map Int Bool) -> {v:Map Int (Map Int Bool) | Map.isSubmapOf m v} @-}
intern :: Int -> Map Int (Map Int Bool) -> Map Int (Map Int Bool)
intern key m
  | Map.member key m = m
  | otherwise = Map.insert key Map.empty m

price :: String -> Map String Int -> Int
price item prices = if Map.member item prices then prices Map.! item else 0
