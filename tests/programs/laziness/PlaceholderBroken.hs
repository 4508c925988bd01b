-- | `witness` stands for some value, not for each one.
module PlaceholderBroken where

{-@ same :: x:Int -> {y:Int | y = x} -> Int @-}
same :: Int -> Int -> Int
same _ _ = 0

use :: Int
use = same witness 0
--                 ^ error[precondition]: this argument may not meet what `same` requires: `y = x`
  where
    witness = undefined
