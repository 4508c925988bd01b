module CoarseEqualityMended where

data Version = Version Int Int

instance Eq Version where
  {-@ (==) :: x:Version -> y:Version -> {v:Bool | v => minor x = minor y} @-}
  Version a m == Version b n = a == b && m == n

{-@ measure minor @-}
minor :: Version -> Int
minor (Version _ m) = m

{-@ gap :: Version -> Version -> {v:Int | v = 0} @-}
gap :: Version -> Version -> Int
gap x y = if x == y then minor x - minor y else 0
