-- | `go` walks to the end of a list that has none.
module EndlessRangeBroken where

total :: Integer -> Integer
total n = go [n ..]
--        ^^^^^^^^^ error[termination]: this call may not terminate, as it walks an endless list
  where
    go [] = 0
    go (x : xs) = x + go xs
