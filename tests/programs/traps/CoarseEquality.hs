module CoarseEquality where

data Version = Version Int Int

instance Eq Version where
  Version a _ == Version b _ = a == b

{-@ measure minor @-}
minor :: Version -> Int
minor (Version _ m) = m

{-@ gap :: Version -> Version -> {v:Int | v = 0} @-}
gap :: Version -> Version -> Int
gap x y = if x == y then minor x - minor y else 0
--                       ^^^^^^^^^^^^^^^^^ error[postcondition]
