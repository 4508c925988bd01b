{-# LANGUAGE GADTs #-}
module Gadts where

data Term a where
  Number :: Int -> Term Int
  Plus :: Term Int -> Term Int -> Term Int
  IsZero :: Term Int -> Term Bool

evaluate :: Term a -> a
evaluate (Number n) = n
evaluate (Plus a b) = evaluate a + evaluate b
evaluate (IsZero a) = evaluate a == 0

leftmost :: Term Int -> Int
leftmost (Number n) = n
leftmost (Plus a _) = leftmost a
