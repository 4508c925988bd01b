-- The operands decide between the library's functions of one name.
module LibraryNamesakes where

import qualified Data.Map as Map
import qualified Data.Set as Set
import qualified Data.Text as Text

{-@ one :: {v:[Int] | not (null v) && length v == 1} @-}
one :: [Int]
one = [1]

{-@ only :: x:Int -> {v:Set.Set Int | member x v && v == union (singleton x) empty} @-}
only :: Int -> Set.Set Int
only x = Set.singleton x

{-@ at :: key:Int -> {table:Map.Map Int Text.Text | member key table} -> Text.Text @-}
at :: Int -> Map.Map Int Text.Text -> Text.Text
at key table = table Map.! key
