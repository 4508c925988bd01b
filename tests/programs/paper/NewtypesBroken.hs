-- | A newtype is as good as a data type.
module NewtypesBroken where

import Data.Set (Set)
import qualified Data.Set as Set

newtype Names = Names {unNames :: Set Int}

{-@ add :: x:Int -> Names -> {v:Names | Set.member x (unNames v)} @-}
add :: Int -> Names -> Names
add x (Names set) = Names (Set.delete x set)
--                  ^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
