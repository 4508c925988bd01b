-- A later guard uses the lazy binding, but an earlier branch reaches it through a polymorphic helper.
module HelperBeforeGuardBroken where

report :: Int -> Int -> String
report total count
  | count == 0 = line "nothing"
  | mean > 10 = line "high"
  | otherwise = line "low"
  where
    mean = total `div` count
--                     ^^^^^ error[precondition]
    line label = show label ++ show mean
