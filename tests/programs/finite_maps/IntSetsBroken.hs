module IntSetsBroken where

import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet

{-@ add :: x:Int -> s:IntSet -> {v:IntSet | IntSet.member x v && IntSet.isSubsetOf s v} @-}
add :: Int -> IntSet -> IntSet
add x s = IntSet.intersection s (IntSet.singleton x)
--        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
