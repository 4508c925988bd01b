module Sets where

import Data.Set (Set)
import qualified Data.Set as Set

{-@ without :: Ord a => x:a -> s:Set a -> {v:Set a | not (Set.member x v) && Set.isSubsetOf v s} @-}
without :: Ord a => a -> Set a -> Set a
without x s = Set.difference s (Set.singleton x)
