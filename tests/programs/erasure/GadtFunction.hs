{-# LANGUAGE GADTs #-}
module GadtFunction where

data Term a where
  Constant :: a -> Term a
  Primitive :: (a -> b) -> Term (a -> b)

{-@ split :: Pos -> Int @-}
split :: Int -> Int
split n = 100 `div` n

share :: Int -> Int
share n = case Primitive (\k -> if k > 0 then split k else 0) of
  Primitive f -> f n
  Constant _ -> 0
