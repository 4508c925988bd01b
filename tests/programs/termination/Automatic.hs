{-@ LIQUID "--no-structural-termination" @-}
module Automatic where

{-@ autosize Chain @-}
data Chain = End | Link Chain

links :: Chain -> Int
links End = 0
links (Link rest) = 1 + links rest
