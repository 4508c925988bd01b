-- An error is at the offending subexpression, and names the one conjunct that fails.
module ContractsBroken where

{-@ clamp :: low:Int -> high:{Int | low <= high} -> Int -> {v:Int | low <= v && v <= high} @-}
clamp :: Int -> Int -> Int -> Int
clamp low high x
  | x < low = low
  | x > high = x
--             ^ error[postcondition]: v <= high
  | otherwise = x

percent :: Int -> Int
percent x = clamp 100 0 x
--                    ^ error[precondition]
