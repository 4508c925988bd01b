{-# LANGUAGE TypeFamilies #-}
module AssociatedElement where

class Collection c where
  type Element c
  add :: Element c -> c -> c

instance Collection [a] where
  type Element [a] = a
  add = (:)

{-@ record :: Int -> [Nat] -> [Nat] @-}
record :: Int -> [Int] -> [Int]
record n xs = [x | x <- add n xs, x >= 0]
