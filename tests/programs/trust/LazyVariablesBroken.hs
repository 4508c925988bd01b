module LazyVariablesBroken where

share :: Int -> Int
share n = if n == 1 then 0 else part
  where
    part = 100 `div` n
--                   ^ error[precondition]
