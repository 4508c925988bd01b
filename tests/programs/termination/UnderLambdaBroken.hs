{-# LANGUAGE LambdaCase #-}
module UnderLambdaBroken where

data Peano = Zero | Next Peano

count :: Bool -> Peano -> Int
count flag = \case
  Zero -> 0
  whole@(Next n) -> count (not flag) whole
--                  ^^^^^^^^^^^^^^^^^^^^^^ error[termination]
