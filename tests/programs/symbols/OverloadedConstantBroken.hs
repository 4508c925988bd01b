-- | `initial` at `Int` and at `Integer` are two constants.
module OverloadedConstantBroken where

class Initial a where
  initial :: a

instance Initial Int where
  initial = 1

instance Initial Integer where
  initial = 2

{-@ drift :: () -> {v:Integer | v == 0} @-}
drift :: () -> Integer
drift _ = toInteger (initial :: Int) - initial
--        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: v == 0
