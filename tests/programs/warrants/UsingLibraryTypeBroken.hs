-- | The library builds empty lists, which the invariant denies.
module UsingLibraryTypeBroken where

{-@ using [a] as {v:[a] | len v > 0} @-}
--  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: `[]` comes from another module, where it is not known to satisfy `len v > 0`

firstEven :: [Int] -> Int
firstEven xs = head (filter even xs)
