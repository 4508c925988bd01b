-- | Each recursive call is at a new type, which must not keep the search for endless lists going.
module EndlessNested where

{-@ lazy layers @-}
layers :: Int -> a -> [Int]
layers depth x
  | even depth = depth : layers (depth + 1) (x, x)
  | otherwise = depth : layers (depth + 1) [x]

firstLayers :: [Int]
firstLayers = take 3 (layers 0 ())
