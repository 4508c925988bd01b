{-# LANGUAGE TypeFamilies #-}
module Families where

type family Element c where
  Element [a] = a

{-@ size :: [Int] -> Nat @-}
size :: [Int] -> Element [Int]
size xs = length xs -- counts the elements
