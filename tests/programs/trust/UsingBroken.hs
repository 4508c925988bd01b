module UsingBroken where

data Count = Count Int

{-@ measure value @-}
value :: Count -> Int
value (Count n) = n

{-@ using Count as {c:Count | value c >= 0} @-}

step :: Count -> Count
step (Count n) = Count (n - 1)
--               ^^^^^^^^^^^^^ error[precondition]
