{-# LANGUAGE ViewPatterns #-}

-- | A view in a pattern binding does not see the other bindings of its block.
module ViewInBinding where

{-@ outer :: {v:Bool | v} @-}
outer :: Bool
outer = y > 0
  where
    abs = negate :: Int -> Int
    (abs -> y) = 1 :: Int
