-- The operands decide between the library's functions of one name.
module LibraryNamesakesBroken where

import qualified Data.Map as Map
import qualified Data.Set as Set
import qualified Data.Text as Text

{-@ one :: {v:[Int] | not (null v) && length v == 1} @-}
one :: [Int]
one = [1, 2]
--    ^^^^^^ error[postcondition]: the result of `one` may not satisfy `length v == 1`

{-@ only :: x:Int -> {v:Set.Set Int | member x v && v == union (singleton x) empty} @-}
only :: Int -> Set.Set Int
only x = Set.singleton (x + 1)
--       ^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `only` may not satisfy `Set.member x v`

{-@ at :: key:Int -> {table:Map.Map Int Text.Text | not (null table)} -> Text.Text @-}
at :: Int -> Map.Map Int Text.Text -> Text.Text
at key table = table Map.! key
--                         ^^^ error[precondition]: this argument may not meet what `!` requires: `Map.member key table`
