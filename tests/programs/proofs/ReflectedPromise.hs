{-@ LIQUID "--reflection" @-}
module ReflectedPromise where

{-@ reflect triangle @-}
{-@ triangle :: Nat -> Nat @-}
triangle :: Int -> Int
triangle n = if n == 0 then 0 else n + triangle (n - 1)

{-@ natural :: n:Nat -> {triangle (triangle n) >= 0} @-}
natural :: Int -> ()
natural _ = ()
