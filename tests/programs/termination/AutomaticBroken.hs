{-@ LIQUID "--no-structural-termination" @-}
module AutomaticBroken where

data Chain = End | Link Chain

links :: Chain -> Int
links End = 0
links (Link rest) = 1 + links rest
--                      ^^^^^^^^^^ error[termination]
