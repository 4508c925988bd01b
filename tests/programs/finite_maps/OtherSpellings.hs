module OtherSpellings where

import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap
import Data.Set (Set)
import qualified Language.Haskell.Liquid.Bag as Bag

{-@ note :: k:Int -> s:Set Int -> IntMap (Set Int) -> {v:IntMap (Set Int) | IntMapSetInt_select v k = Some s} @-}
note :: Int -> Set Int -> IntMap (Set Int) -> IntMap (Set Int)
note k = IntMap.insert k

{-@ once :: x:Int -> {v:Bag.Bag Int | Bag_count v x = 1} @-}
once :: Int -> Bag.Bag Int
once x = Bag.put x Bag.empty
