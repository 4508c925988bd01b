module MeasuresVouchForEachOther where

{-@ measure first @-}
{-@ first :: xs:[a] -> {v:Int | v <= second xs} @-}
first :: [a] -> Int
first [] = 0
first (_ : _) = 0

{-@ measure second @-}
{-@ second :: xs:[a] -> {v:Int | v >= first xs} @-}
second :: [a] -> Int
second [] = 0
second (_ : _) = 0
