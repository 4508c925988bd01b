{-@ LIQUID "--reflection" @-}
module LocalFunctions where

{-@ reflect twice @-}
twice :: (a -> a) -> a -> a
twice f x = f (f x)

{-@ kept :: x:a -> y:a -> {v:a | v = twice (\z:a -> z) x} @-}
kept :: a -> a -> a
kept x y = twice same x
  where
    same = \z -> z
