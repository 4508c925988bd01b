module AnotherElement where

{-@ another :: x:Int -> {Set_com (Set_sng x) /= Set_empty 0} @-}
another :: Int -> ()
another _ = ()

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = case another n of () -> abs n
