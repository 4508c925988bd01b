-- | The lemma loops where it is false, and is never forced.
module LazyLemmaBroken where

{-@ lazy await @-}
{-@ await :: n:Int -> {v:() | n >= 0} @-}
await :: Int -> ()
await n = if n >= 0 then () else await n

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = let unused = await n in n
--                                  ^ error[postcondition]: v >= 0
