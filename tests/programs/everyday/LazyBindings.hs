module LazyBindings where

average :: Int -> Int -> Int
average total count
  | count == 0 = 0
  | share > 10 = 10
  | otherwise = share
  where
    share = total `div` count

digits :: Int -> Int -> Int
digits n base = let (above, final) = n `divMod` base in if base > 0 then above + final else 0

chained :: [Int] -> Int
chained xs = case xs of
  [] -> 0
  _ -> doubled
  where
    first = head xs
    doubled = first + first
