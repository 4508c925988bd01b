-- | The first counter may step over its limit, and the second may stand still.
module CountingUpBroken where

total :: Int -> Int
total n = go 0 0
  where
    go :: Int -> Int -> Int
    go i subtotal
      | i == n = subtotal
      | otherwise = go (i + 2) (subtotal + i)
--                      ^^^^^ error[termination]: this call of `go` may not terminate, as its metric may not decrease

{-@ steps :: Nat -> Int -> Int -> [Int] @-}
steps :: Int -> Int -> Int -> [Int]
steps step from to = if from > to then [] else from : rest from
  where
    rest at = if at >= to then [] else rest (at + step)
--                                           ^^^^^^^^^ error[termination]: this call of `rest` may not terminate, as its metric may not decrease

power :: Int -> Int -> Int
power base times = if times == 0 then 1 else base * power base (times - 1)
--                                                              ^^^^^^^^^ error[termination]: this call of `power` may not terminate, as its metric may not decrease
