module OverloadedConstant where

class Initial a where
  initial :: a

instance Initial Int where
  initial = 1

instance Initial Integer where
  initial = 2

{-@ drift :: () -> {v:Integer | v == 0} @-}
drift :: () -> Integer
drift _ = toInteger (initial :: Int) - toInteger (initial :: Int)
