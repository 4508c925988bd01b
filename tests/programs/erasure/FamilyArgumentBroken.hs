{-# LANGUAGE TypeFamilies #-}

-- | The refinement in the argument of the family is not met.
module FamilyArgumentBroken where

type family Item c
type instance Item [a] = a

{-@ pick :: Int -> Item [Nat] @-}
--                 ^^^^^^^^^^ warning[unsupported]: a refinement inside a type family is not supported
pick :: Int -> Item [Int]
pick n = n
