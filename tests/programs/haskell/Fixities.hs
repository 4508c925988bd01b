module Fixities where

infixr 6 .-

{-@ (.-) :: x:Int -> y:Int -> {v:Int | v = x - y} @-}
(.-) :: Int -> Int -> Int
x .- y = x - y

{-@ eight :: {v:Int | v = 8} @-}
eight :: Int
eight = 9 .- 3 .- 2
