module NestedRelations where

{-@ type Rising = [Int]<{\x y -> x < y}> @-}

{-@ everyOther :: [Rising] -> [Rising] @-}
everyOther :: [[Int]] -> [[Int]]
everyOther (run : _ : rest) = run : everyOther rest
everyOther few = few
