-- | A list that is made at ever larger types has no end either.
module EndlessNestedBroken where

{-@ lazy layers @-}
layers :: Int -> a -> [Int]
layers depth x
  | even depth = depth : layers (depth + 1) (x, x)
  | otherwise = depth : layers (depth + 1) [x]

allLayers :: Int
allLayers = length (layers 0 ())
--          ^^^^^^^^^^^^^^^^^^^^ error[termination]: this call may not terminate, as it walks an endless list
