-- | A newtype is as good as a data type.
module Newtypes where

import Data.Set (Set)
import qualified Data.Set as Set

newtype Names = Names {unNames :: Set Int}

{-@ add :: x:Int -> Names -> {v:Names | Set.member x (unNames v)} @-}
add :: Int -> Names -> Names
add x (Names set) = Names (Set.insert x set)
