module UsingLibraryType where

{-@ using [a] as {v:[a] | len v >= 0} @-}

firstEven :: [Int] -> Int
firstEven xs = head (0 : filter even xs)
