{-# LANGUAGE TypeFamilies #-}
module FamilyArgument where

type family Item c
type instance Item [a] = a

{-@ pick :: Nat -> {v:Item [Int] | v >= 0} @-}
pick :: Int -> Item [Int]
pick n = n
