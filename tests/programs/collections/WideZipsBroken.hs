module WideZipsBroken where

import Data.List (unzip4, zipWith4)

-- The last list may be the shortest.
{-@ blend :: reds:[Int] -> {v:[Int] | len v = len reds} -> {v:[Int] | len v = len reds} -> [Int] -> {v:[Int] | len v = len reds} @-}
blend :: [Int] -> [Int] -> [Int] -> [Int] -> [Int]
blend reds greens blues alphas = zipWith4 (\_ _ _ alpha -> alpha) reds greens blues alphas
--                               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `blend` may not satisfy `len v == len reds`

left :: [(Int, Int, Int, Int)] -> Int
left boxes = case unzip4 boxes of (lefts, _, _, _) -> minimum lefts
--                                                            ^^^^^ error[precondition]: this argument may not meet what `minimum` requires: `len lefts > 0`
