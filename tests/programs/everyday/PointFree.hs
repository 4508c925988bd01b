module PointFree where

{-@ nth :: i:Nat -> {row:[a] | i < len row} -> a @-}
nth :: Int -> [a] -> a
nth = flip (!!)

{-@ second :: {xs:[a] | len xs > 1} -> a @-}
second :: [a] -> a
second = head . tail

{-@ longer :: xs:[Int] -> {v:[Int] | len v = len xs + 1} @-}
longer :: [Int] -> [Int]
longer = map (+ 1) . reverse . map negate . reverse . (0 :) . map abs . reverse
