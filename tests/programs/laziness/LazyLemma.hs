module LazyLemma where

{-@ lazy await @-}
{-@ await :: n:Int -> {v:() | n >= 0} @-}
await :: Int -> ()
await n = if n >= 0 then () else await n

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = case await n of () -> n
