-- | Sets and maps at keys that can be equal without being the same.
module WrittenKeys where

import Data.List (nub, sort)
import qualified Data.Map as Map
import qualified Data.Set as Set

-- | The spelling is no part of a name's identity.
data Name = Name {number :: Int, spelling :: String}

instance Eq Name where
  left == right = number left == number right

instance Ord Name where
  compare left right = compare (number left) (number right)

guarded :: Name -> Map.Map Name Int -> Int
guarded name table = if Map.member name table then table Map.! name else 0

inserted :: Name -> Map.Map Name Int -> Int
inserted name table = Map.insertWith (+) name 1 table Map.! name

mapped :: Name -> Map.Map Name Int -> Int
mapped name table = case Map.lookup name table of
  Just _ -> Map.map negate table Map.! name
  Nothing -> 0

listed :: Map.Map Name Int -> [Int]
listed table = map (table Map.!) (Map.keys table)

common :: Map.Map Name Int -> Map.Map Name Int -> [Int]
common one other = [one Map.! name + other Map.! name | name <- Map.keys (Map.intersection one other)]

{-@ stored :: table:Map.Map Name {n:Int | n > 0} -> {name:Name | Map.member name table} -> Int @-}
stored :: Map.Map Name Int -> Name -> Int
stored table name = 100 `div` (table Map.! name)

least :: Name -> Set.Set Name -> Name
least name names = Set.findMin (Set.insert name names)

counted :: Name -> Name -> Int
counted first second = 1 `div` Set.size (Set.insert first (Set.singleton second))

fetch :: Ord k => k -> Map.Map k Int -> Int
fetch key table = if Map.notMember key table then 0 else table Map.! key

generic :: Name -> Map.Map (Maybe Name) Int -> Int
generic name = fetch (Just name)

repeated :: Name -> Map.Map Name Int -> Int
repeated name table = if Map.member name table then go (3 :: Int) table else 0
  where
    go count current
      | count <= 0 = current Map.! name
      | otherwise = go (count - 1) (Map.adjust (+ 1) name current)

rebuilt :: Set.Set Name -> Set.Set Name
rebuilt names = Set.fromAscList (Set.toAscList names)

firstOfAll :: Name -> [Name] -> Name
firstOfAll name others = head (sort (nub (name : others)))
