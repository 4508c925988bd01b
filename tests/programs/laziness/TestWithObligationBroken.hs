-- A test that misses a precondition tells nothing, so it hides no error of its caller.
module TestWithObligationBroken where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n = const True (previous n)
--                               ^ error[precondition]: this argument may not meet what `previous` requires: `n > 0`

share :: Int -> Int
share n
  | isSmall n = 100 `div` n
--                        ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
  | otherwise = 1
