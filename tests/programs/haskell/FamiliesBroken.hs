{-# LANGUAGE TypeFamilies #-}
module FamiliesBroken where

type family Element c where
  Element [a] = a

{-@ size :: [Int] -> Nat @-}
size :: [Int] -> Element [Int]
size xs = length xs - 1 -- counts the elements
--        ^^^^^^^^^^^^^ error[postcondition]
