-- GHC can share the two calls, so a chain of 64 links overflows at once.
{-@ LIQUID "--machine-numbers" @-}
module CountedTwiceBroken where

data Chain = End | Link Chain

paths :: Chain -> Int
paths End = 1
paths (Link rest) = case (rest, rest) of (left, right) -> paths left + paths right
--                                                                   ^ error[overflow]: this `+` may overflow
