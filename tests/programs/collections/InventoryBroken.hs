module InventoryBroken where

import Data.List (maximumBy)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe)
import Data.Ord (comparing)
import qualified Data.Set as Set

type Stock = Map String Int

{-@ type Stock = Map String Nat @-}

{-@ receive :: item:String -> n:Pos -> old:Stock -> {new:Stock | new Map.! item == Map.findWithDefault 0 item old + n} @-}
receive :: String -> Int -> Stock -> Stock
receive item n old = Map.insertWith const item n old
--                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `receive` may not satisfy `new Map.! item == Map.findWithDefault 0 item old + n`

{-@ ship :: item:String -> n:Nat -> old:Stock -> Maybe {new:Stock | new Map.! item == old Map.! item - n} @-}
ship :: String -> Int -> Stock -> Maybe Stock
ship item n old = case Map.lookup item old of
  Just held | held > 0 -> Just (Map.adjust (subtract n) item old)
--                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `ship` may not satisfy `v >= 0`
  _ -> Nothing

{-@ count :: item:String -> Stock -> {new:Stock | Map.member item new} @-}
count :: String -> Stock -> Stock
count = Map.alter (\held -> fmap (+ 1) held)
--      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `count` may not satisfy `Map.member item new`

{-@ available :: Stock -> Map String Pos @-}
available :: Stock -> Stock
available = Map.filter (< 10)
--          ^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `available` may not satisfy `v > 0`

shares :: Stock -> Map String Int
shares stock = Map.map (100 `div`) plenty
--                     ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`
  where
    (plenty, _) = Map.partition (<= 0) stock

commonest :: Stock -> Maybe String
commonest stock
  | Map.size stock == 1 = Nothing
  | otherwise = Just (fst (maximumBy (comparing snd) (Map.toList stock)))
--                                                    ^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `maximumBy` requires: `len xs > 0`

largest :: String -> Stock -> Int
largest item stock = if Map.notMember item stock then maximum stock else 0
--                                                            ^^^^^ error[precondition]: this argument may not meet what `maximum` requires: `len stock > 0`

levels :: Stock -> [Int]
levels stock = [stock Map.! item | item <- Set.toList (Set.insert "" (Map.keysSet stock))]
--                          ^^^^ error[precondition]: this argument may not meet what `!` requires: `Map.member item stock`

{-@ tally :: items:[String] -> {v:Map String Pos | Map.size v == len items} @-}
tally :: [String] -> Stock
tally items = Map.fromListWith (+) (map (\item -> (item, 1)) items)
--            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `tally` may not satisfy `Map.size v == len items`

{-@ cost :: prices:Map String Int -> {order:Stock | Set.isSubsetOf (Map.keysSet prices) (Map.keysSet order)} -> Map String Int @-}
cost :: Map String Int -> Stock -> Map String Int
cost prices order = Map.mapWithKey (\item n -> n * prices Map.! item) order
--                                                              ^^^^ error[precondition]: this argument may not meet what `!` requires: `Map.member item prices`
