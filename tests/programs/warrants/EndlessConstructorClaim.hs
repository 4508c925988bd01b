-- The claim is true of finite values, but not of `zeros = Cons 0 zeros`.
module EndlessConstructorClaim where

data Falling = Nil | Cons Int Falling

{-@ measure first @-}
first :: Falling -> Int
first Nil = 1
first (Cons x _) = x

{-@ data Falling where
      Nil :: Falling
      Cons :: x:Int -> {rest:Falling | first rest <= x} -> {v:Falling | x > 0} @-}
--    ^^^^ error[postcondition]: the result of `Cons` may not satisfy `x > 0`
