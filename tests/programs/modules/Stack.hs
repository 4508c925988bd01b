module Stack (Stack (..), depth, pop) where

data Stack = Bottom | Push Int Stack

{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Bottom = 0
depth (Push _ rest) = 1 + depth rest

{-@ type Occupied = {s:Stack | depth s > 0} @-}

{-@ pop :: s:Occupied -> {v:Stack | depth v = depth s - 1} @-}
pop :: Stack -> Stack
pop (Push _ rest) = rest
