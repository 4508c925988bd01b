{-# LANGUAGE GADTs #-}

-- | `Gate` claims `k > 0` from a function that is never called, so `ratio 0` divides by zero.
module ResultOfGadtBroken where

data Gate where
  Gate :: Int -> (s -> Int) -> Gate
{-@ data Gate where
      Gate :: k:Int -> (s -> {v:Int | v = k && v > 0}) -> {g:Gate | k > 0} @-}
--    ^^^^ error[postcondition]: k > 0

{-@ claim :: k:Int -> {v:Gate | k > 0} @-}
claim :: Int -> Gate
claim k = Gate k (\x -> k)

ratio :: Int -> Int
ratio k = case claim k of Gate _ _ -> 10 `div` k
