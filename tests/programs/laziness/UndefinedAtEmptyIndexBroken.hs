-- | `T Bool` has no finite value.
{-# LANGUAGE GADTs #-}
module UndefinedAtEmptyIndexBroken where

data T a where { A :: T Int; B :: T Bool -> T Bool }
{-@ no :: T Bool -> {v:Int | false} @-}
no :: T Bool -> Int
no (B k) = no k
g :: T Bool -> Int
g x = let _u = no x in 1 `div` 0
probe = g undefined
--        ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
probe :: Int
