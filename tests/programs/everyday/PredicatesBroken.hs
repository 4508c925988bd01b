-- | The predicates let a zero through, and reversing loses the order.
module PredicatesBroken where

import Data.List (find)

inverses :: [Int] -> [Int]
inverses = map (100 `div`) . filter (/= 1)
--             ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

{-@ leading :: [Int] -> [Pos] @-}
leading :: [Int] -> [Int]
leading xs = takeWhile (\x -> x >= 0) xs
--           ^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `leading` may not satisfy `v > 0`

{-@ firstPositive :: [Int] -> Maybe Pos @-}
firstPositive :: [Int] -> Maybe Int
firstPositive xs = find (>= 0) xs
--                 ^^^^^^^^^^^^^^ error[postcondition]: the result of `firstPositive` may not satisfy `v > 0`

{-@ evens :: [Int]<{\x y -> x <= y}> -> [Int]<{\x y -> x <= y}> @-}
evens :: [Int] -> [Int]
evens xs = filter even (dropWhile odd (reverse xs))
--         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `evens` may not satisfy `x <= y`
