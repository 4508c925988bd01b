{-# LANGUAGE TypeFamilies #-}

-- | Any `Int` enters the list of naturals through the associated type.
module AssociatedElementBroken where

class Collection c where
  type Element c
  add :: Element c -> c -> c

instance Collection [a] where
  type Element [a] = a
  add = (:)

{-@ record :: Int -> [Nat] -> [Nat] @-}
record :: Int -> [Int] -> [Int]
record n xs = add n xs
--            ^^^^^^^^ error[postcondition]: v >= 0
