-- A polymorphic helper uses a lazy binding, and is called only where that is defined.
module HelperBeforeGuard where

report :: Int -> Int -> String
report total count
  | count == 0 = "nothing"
  | mean > 10 = line "high"
  | otherwise = line "low"
  where
    mean = total `div` count
    line label = show label ++ show mean
