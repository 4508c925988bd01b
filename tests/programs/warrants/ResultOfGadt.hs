{-# LANGUAGE GADTs #-}
module ResultOfGadt where

data Gate where
  Gate :: Int -> (s -> Int) -> Gate
{-@ data Gate where
      Gate :: k:Pos -> (s -> {v:Int | v = k && v > 0}) -> {g:Gate | k > 0} @-}

{-@ claim :: k:Pos -> {v:Gate | k > 0} @-}
claim :: Int -> Gate
claim k = Gate k (\x -> k)

{-@ ratio :: Pos -> Int @-}
ratio :: Int -> Int
ratio k = case claim k of Gate _ _ -> 10 `div` k
