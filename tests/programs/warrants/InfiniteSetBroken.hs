{-@ LIQUID "--reflection" @-}

-- | What holds of every set of a program need not hold of a complement.
module InfiniteSetBroken where

import Data.Set (Set)
import qualified Data.Set as Set

{-@ assume fresh :: s:Set Integer -> {v:Integer | not (Set_mem v s)} @-}
fresh :: Set Integer -> Integer
fresh s = maybe 0 (+ 1) (Set.lookupMax s)

{-@ grow :: s:Set Integer -> Int / [Set_card (Set_com s)] @-}
grow :: Set Integer -> Int
grow s = grow (Set.insert (fresh s) s)
--             ^^^^^^^^^^^^^^^^^^^^^^ error[termination]: this call of `grow` may not terminate

{-@ reflect hasRoom @-}
{-@ hasRoom :: s:Set Integer -> {v:Bool | Set_com s /= Set_empty 0} @-}
hasRoom :: Set Integer -> Bool
hasRoom s = fresh s > 0

{-@ room :: s:Set Integer -> {v:Int | v = (if hasRoom (Set_cup s (Set_com s)) then 1 else 2)} @-}
room :: Set Integer -> Int
room _ = 0
--       ^ error[postcondition]: the result of `room` may not satisfy
