-- | Each binding is used on a path where it fails.
module LazyBindingsBroken where

average :: Int -> Int -> Int
average total count
  | count == 1 = 0
  | share > 10 = 10
  | otherwise = share
  where
    share = total `div` count
--                      ^^^^^ error[precondition]: this argument may not meet what `div` requires: `count /= 0`

digits :: Int -> Int -> Int
digits n base = let (above, final) = n `divMod` base in if base >= 0 then above + final else 0
--                                              ^^^^ error[precondition]: this argument may not meet what `divMod` requires: `base /= 0`

chained :: [Int] -> Int
chained xs = case xs of
  [] -> doubled
  _ -> doubled
  where
    first = head xs
--               ^^ error[precondition]: this argument may not meet what `head` requires: `len xs > 0`
    doubled = first + first
