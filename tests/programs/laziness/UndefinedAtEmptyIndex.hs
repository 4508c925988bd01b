{-# LANGUAGE GADTs #-}
module UndefinedAtEmptyIndex where

data T a where { A :: T Int; B :: T Bool -> T Bool }
{-@ no :: T Bool -> {v:Int | false} @-}
no :: T Bool -> Int
no (B k) = no k
g :: T Bool -> Int
g x = let _u = no x in 1 `div` 0
probe = 0
probe :: Int
