-- | Dependent pairs work inside other types, and what they say is known when they are taken apart.
module PairSyntaxBroken where

{-@ gaps :: [Int] -> Maybe [(x :: Int, {y:Int | y > x})] @-}
gaps :: [Int] -> Maybe [(Int, Int)]
gaps xs = Just [(x, x - 1) | x <- xs]
--             ^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]

{-@ widths :: [(x :: Int, {y:Int | y > x})] -> [Pos] @-}
widths :: [(Int, Int)] -> [Int]
widths = map (\(x, y) -> y - x)
