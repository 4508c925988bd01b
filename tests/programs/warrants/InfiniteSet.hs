{-@ LIQUID "--reflection" @-}
module InfiniteSet where

import Data.Set (Set)
import qualified Data.Set as Set

{-@ assume fresh :: s:Set Integer -> {v:Integer | not (Set_mem v s)} @-}
fresh :: Set Integer -> Integer
fresh s = maybe 0 (+ 1) (Set.lookupMax s)

{-@ grow :: steps:Nat -> Set Integer -> Int / [steps] @-}
grow :: Int -> Set Integer -> Int
grow steps s = if steps == 0 then 0 else grow (steps - 1) (Set.insert (fresh s) s)

{-@ reflect hasRoom @-}
{-@ hasRoom :: s:Set Integer -> {v:Bool | Set_com s /= Set_empty 0} @-}
hasRoom :: Set Integer -> Bool
hasRoom s = fresh s > 0

{-@ room :: s:Set Integer -> {v:Int | v = (if hasRoom s && Set_com s = Set_empty 0 then 1 else 0)} @-}
room :: Set Integer -> Int
room _ = 0
