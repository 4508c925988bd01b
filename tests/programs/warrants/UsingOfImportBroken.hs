-- | The importer builds a `Level` that breaks the invariant of its module.
module UsingOfImportBroken where

import Levels

{-@ below :: Int -> {v:Int | v <= 0} @-}
below :: Int -> Int
below n = if n < 2 then reading (Level $ n) else 0
--                               ^^^^^^^^^ error[precondition]: this value may break the invariant `depth l <= 0`
