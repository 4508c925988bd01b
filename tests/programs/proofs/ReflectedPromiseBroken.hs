{-@ LIQUID "--reflection" @-}
module ReflectedPromiseBroken where

{-@ reflect triangle @-}
{-@ triangle :: Nat -> Int @-}
triangle :: Int -> Int
triangle n = if n == 0 then 0 else n + triangle (n - 1)

{-@ natural :: n:Nat -> {triangle (triangle n) >= 0} @-}
natural :: Int -> ()
natural _ = ()
--          ^^ error[postcondition]
