{-# LANGUAGE GADTs #-}
module FiniteBranch where

data Tag a where
  Flag :: Tag Bool
  Number :: Tag Int

{-@ classify :: Eq a => Tag a -> a -> a -> a -> {v:Int | 0 <= v && v <= 3} @-}
classify :: Eq a => Tag a -> a -> a -> a -> Int
classify t x y z =
  let kind = case t of
        Flag -> if x && y && z then 1 else 2
        Number -> 3 :: Int
   in if x /= y && y /= z && x /= z then kind else 0
