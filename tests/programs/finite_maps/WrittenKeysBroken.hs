-- | Each function takes keys that are equal for the same, or keys that differ for unequal.
module WrittenKeysBroken where

import Data.List (nub)
import qualified Data.Map as Map
import Data.Ord (comparing)
import qualified Data.Set as Set

data Key = Key Char Bool

instance Eq Key where
  Key left _ == Key right _ = left == right

instance Ord Key where
  compare (Key left _) (Key right _) = compare left right

inserted :: Int
inserted = 1 `div` (Set.size (Set.insert (Key 'a' True) (Set.singleton (Key 'a' False))) - 1)
--                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]

joined :: Int
joined = 1 `div` (Set.size (Set.singleton (Key 'a' True) <> Set.singleton (Key 'a' False)) - 1)
--                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]

nested :: Int
nested = 1 `div` (Set.size (Set.fromList [Just (Key 'a' True), Just (Key 'a' False)]) - 1)
--                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]

deleted :: Char
deleted = Map.delete (Key 'a' True) (Map.singleton (Key 'a' False) 'x') Map.! Key 'a' False
--                                                                            ^^^^^^^^^^^^^ error[precondition]

found :: Int
found = 1 `div` Map.findWithDefault 1 (Key 'a' False) (Map.singleton (Key 'a' True) 0)
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]

unguarded :: Key -> Key -> Map.Map Key Int -> Int
unguarded key other table = if Map.member other table then table Map.! key else 0
--                                                                     ^^^ error[precondition]

united :: Map.Map Key Int -> Map.Map Key Int -> [Int]
united one other = [one Map.! key | key <- Map.keys (Map.union one other)]
--                            ^^^ error[precondition]

{-@ two :: Ord a => x:a -> y:a -> {v:Int | x /= y => v = 2} @-}
two :: Ord a => a -> a -> Int
two x y = Set.size (Set.insert x (Set.singleton y))

generic :: Int
generic = 1 `div` (two (Key 'a' True) (Key 'a' False) - 1)
--                 ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]

{-@ inline has @-}
has :: Key -> Set.Set Key -> Bool
has key keys = Set.member key keys

lifted :: Int
lifted = if has (Key 'a' True) (Set.singleton (Key 'a' False)) then error "found" else 0
--                                                                        ^^^^^^^ error[precondition]

{-@ distinct :: keys:[Key] -> {v:[Key] | listElts v = listElts keys} @-}
distinct :: [Key] -> [Key]
distinct keys = nub keys
--              ^^^^^^^^ error[postcondition]

compared :: Int
compared = if comparing id (Key 'a' True) (Key 'a' False) == EQ then error "equal" else 0
--                                                                         ^^^^^^^ error[precondition]

values :: Int
values
  | Map.singleton 'k' (Key 'a' True) `Map.isSubmapOf` Map.singleton 'k' (Key 'a' False) = error "equal"
--                                                                                              ^^^^^^^ error[precondition]
  | otherwise = 0

-- | The numbers decide the order of pairs with equal keys, so either key may come first.
eitherOrder :: Set.Set (Key, Int) -> Set.Set (Key, Int) -> Int
eitherOrder one other = case (Set.minView one, Set.minView other) of
  (Just ((Key 'a' True, _), rest), Just ((Key 'a' False, _), others))
    | Just (Key 'a' False, _) <- Set.lookupMin rest
    , Just (Key 'a' True, _) <- Set.lookupMin others -> error "both"
--                                                            ^^^^^^ error[precondition]
  _ -> 0

{-@ ascending :: Set.Set a -> [a]<{\x y -> x < y}> @-}
ascending :: Set.Set a -> [a]
ascending = Set.toAscList

withoutDictionary :: Set.Set (Key, Int) -> Set.Set (Key, Int) -> Int
withoutDictionary one other = case (ascending one, ascending other) of
  ([(Key 'a' True, _), (Key 'a' False, _)], [(Key 'a' False, _), (Key 'a' True, _)]) -> error "both"
--                                                                                            ^^^^^^ error[precondition]
  _ -> 0
