module UsingOfImport where

import Levels

{-@ below :: Int -> {v:Int | v <= 0} @-}
below :: Int -> Int
below n = if n < 1 then reading (Level $ n) else 0
