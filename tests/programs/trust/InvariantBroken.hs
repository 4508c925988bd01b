module InvariantBroken where

data Queue = Queue [Int]

{-@ measure capacity :: Queue -> Int @-}

{-@ same :: Queue -> {v:Queue | capacity v /= 0} @-}
same :: Queue -> Queue
same queue = queue
--           ^^^^^ error[postcondition]
