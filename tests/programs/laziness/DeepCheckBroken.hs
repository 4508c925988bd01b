-- `ensure` is too deep to be read. What follows `>>` still says nothing where it is unused.
module DeepCheckBroken where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

ensure :: Bool -> [()]
ensure c = if c then [()] else []

isEmpty, isBare, isTiny, isSmall :: Int -> Bool
isEmpty n = null (ensure (n > 0) >> replicate (previous n) n)
isBare n = isEmpty n
isTiny n = isBare n
isSmall n = isTiny n

share :: Int -> Int -> Int
share n m
  | isSmall n = m `div` n
--                      ^ error[precondition]
  | otherwise = 1
