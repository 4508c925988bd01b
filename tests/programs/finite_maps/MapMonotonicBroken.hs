-- | `negate` reverses the order, so the result is no search tree.
module MapMonotonicBroken where

import qualified Data.Set as Set

{-@ holdsLeast :: Set.Set Int -> {v:Bool | v} @-}
holdsLeast :: Set.Set Int -> Bool
holdsLeast s = Set.null flipped || Set.member (Set.findMin flipped) flipped
  where
    flipped = Set.mapMonotonic negate s
--            ^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]
