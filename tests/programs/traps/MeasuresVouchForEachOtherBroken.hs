module MeasuresVouchForEachOtherBroken where

{-@ measure first @-}
{-@ first :: xs:[a] -> {v:Int | v < second xs && second xs < v} @-}
first :: [a] -> Int
first [] = 0
--         ^ error[postcondition]
first (_ : _) = 0
--              ^ error[postcondition]

{-@ measure second @-}
{-@ second :: xs:[a] -> {v:Int | v < first xs && first xs < v} @-}
second :: [a] -> Int
second [] = 0
second (_ : _) = 0
