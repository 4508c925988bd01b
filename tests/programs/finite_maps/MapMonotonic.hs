module MapMonotonic where

import qualified Data.Set as Set

{-@ holdsLeast :: Set.Set Int -> {v:Bool | v} @-}
holdsLeast :: Set.Set Int -> Bool
holdsLeast s = Set.null shifted || Set.member (Set.findMin shifted) shifted
  where
    shifted = Set.mapMonotonic (+ 1) s
