{-# LANGUAGE ViewPatterns #-}

-- | A view in a pattern binding does not see the other bindings of its block.
module ViewInBindingBroken where

{-@ outer :: {v:Bool | v} @-}
outer :: Bool
outer = y < 0
--      ^^^^^ error[postcondition]: the result of `outer` may not be `True`
  where
    abs = negate :: Int -> Int
    (abs -> y) = 1 :: Int
