{-@ LIQUID "--reflection" @-}
module LocalFunctionsBroken where

{-@ reflect twice @-}
twice :: (a -> a) -> a -> a
twice f x = f (f x)

{-@ kept :: x:a -> y:a -> {v:a | v = twice (\z:a -> z) x} @-}
kept :: a -> a -> a
kept x y = twice same y
--         ^^^^^^^^^^^^ error[postcondition]
  where
    same = \z -> z
