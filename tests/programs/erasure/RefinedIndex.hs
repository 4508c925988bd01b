{-# LANGUAGE GADTs #-}
module RefinedIndex where

{-@ data Tag a where
      Flag :: Tag Bool
    | Number :: Tag Nat
  @-}
data Tag a where
  Flag :: Tag Bool
  Number :: Tag Int

keep :: Tag a -> a -> a
keep _ x = x

{-@ one :: Nat @-}
one :: Int
one = keep Number 1
