-- | A first example. Remove the guard in `describe`, and the checker says why it was needed.
module Average where

{-@ type NonEmpty a = {xs:[a] | len xs > 0} @-}

{-@ average :: NonEmpty Int -> Int @-}
average :: [Int] -> Int
average xs = sum xs `div` length xs

describe :: [Int] -> String
describe xs
  | null xs = "nothing to average"
  | otherwise = show (average xs)
