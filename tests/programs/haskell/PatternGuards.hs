module PatternGuards where

share :: [(Int, Int)] -> Int -> Int
share table key
  | Just parts <- lookup key table, let whole = 100, parts > 0 = whole `div` parts
  | otherwise = 0
