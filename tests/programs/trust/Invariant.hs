module Invariant where

data Queue = Queue [Int]

{-@ measure capacity :: Queue -> Int @-}
{-@ invariant {q:Queue | capacity q > 0} @-}

{-@ same :: Queue -> {v:Queue | capacity v /= 0} @-}
same :: Queue -> Queue
same queue = queue
