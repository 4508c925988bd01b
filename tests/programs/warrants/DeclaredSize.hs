module DeclaredSize where

{-@ data size (Chain) rank @-}
data Chain = End | Link Chain

{-@ measure rank @-}
{-@ rank :: Chain -> Nat @-}
rank :: Chain -> Int
rank End = 0
rank (Link c) = 1 + rank c

{-@ slack :: Chain -> {v:Int | v = 0} @-}
slack :: Chain -> Int
slack End = 0
slack (Link c) = rank (Link c) - rank c - 1
