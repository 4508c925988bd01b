-- | The guard rules out the wrong divisor.
module TestedBeforeLoopBroken where

{-@ sweep :: Nat -> [Int] -> Int @-}
sweep :: Int -> [Int] -> Int
sweep rounds xs
  | any (== 1) divisors = 0
  | otherwise = go rounds
  where
    divisors = map (`div` (rounds + 1)) xs
    go 0 = 0
    go k = sum (map (k `div`) divisors) + go (k - 1)
--                  ^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`
