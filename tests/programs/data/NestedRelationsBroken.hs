module NestedRelationsBroken where

{-@ type Rising = [Int]<{\x y -> x < y}> @-}

{-@ everyOther :: [Rising] -> [Rising] @-}
everyOther :: [[Int]] -> [[Int]]
everyOther (run : _ : rest) = [2, 1] : everyOther rest
--                            ^^^^^^ error[postcondition]
everyOther few = few
