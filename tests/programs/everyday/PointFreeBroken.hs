-- | Each function is handed what it cannot take.
module PointFreeBroken where

{-@ nth :: i:Nat -> {row:[a] | i <= len row} -> a @-}
nth :: Int -> [a] -> a
nth = flip (!!)
--    ^^^^^^^^^ error[precondition]: this argument may not meet what `!!` requires: `i < len row`

{-@ second :: {xs:[a] | len xs > 0} -> a @-}
second :: [a] -> a
second = head . tail
--              ^^^^ error[precondition]: this argument may not meet what `head` requires: `len xs > 0`

{-@ longer :: xs:[Int] -> {v:[Int] | len v = len xs} @-}
longer :: [Int] -> [Int]
longer = map (+ 1) . reverse . map negate . reverse . (0 :) . map abs . reverse
--       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `longer` may not satisfy `len v == len xs`
