module DefinedBroken where

newtype Tags a = Tags [a]

{-@ embed Tags as Set_Set @-}
{-@ define tagged x tags = Set_mem x tags @-}
{-@ define tag x tags = Set_cup (Set_sng x) tags @-}

tagged :: Int -> Tags Int -> Bool
tagged x (Tags xs) = x `elem` xs

tag :: Int -> Tags Int -> Tags Int
tag x (Tags xs) = Tags (x : xs)

{-@ mark :: x:Int -> Tags Int -> {v:Tags Int | tagged x v} @-}
mark :: Int -> Tags Int -> Tags Int
mark x = tag 0
--       ^^^^^ error[postcondition]
