-- | A type such as `()` has no second value.
module AnotherElementBroken where

{-@ another :: x:a -> {Set_com (Set_sng x) /= Set_empty 0} @-}
another :: a -> ()
another _ = ()

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = case another () of () -> n
--                                   ^ error[postcondition]: v >= 0
