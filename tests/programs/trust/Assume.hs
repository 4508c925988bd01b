module Assume where

{-@ assume cores :: Pos @-}
cores :: Int
cores = length (words "a b")
