-- | The declared size of a link is no greater than that of its rest.
module DeclaredSizeBroken where

{-@ data size (Chain) rank @-}
--             ^^^^^ error[postcondition]
data Chain = End | Link Chain

{-@ measure rank @-}
{-@ rank :: Chain -> Nat @-}
rank :: Chain -> Int
rank End = 0
rank (Link _) = 0

{-@ slack :: Chain -> {v:Int | v = 0} @-}
slack :: Chain -> Int
slack End = 0
slack (Link c) = 1 + rank (Link c) + rank c
