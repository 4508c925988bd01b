{-# LANGUAGE TypeFamilies #-}
module DataFamilyCase where

data family Key a
data instance Key Int = Up | Down

code :: Key Int -> Int
code key = case key of
  Up -> 0
  Down -> 1
