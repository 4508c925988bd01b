-- A selector tells what the refinements of the fields say of the value, as a pattern does.
module SelectedFieldsBroken where

data Tower = Ground | Floor {below :: Tower, level :: Int}

{-@ data Tower = Ground | Floor {below :: Tower, level :: {v:Nat | v == height below + 1}} @-}

{-@ measure height @-}
height :: Tower -> Int
height Ground = 0
height (Floor _ n) = n

{-@ twoDown :: {tower:Tower | height tower >= 2} -> {v:Tower | height v == height tower - 1} @-}
twoDown :: Tower -> Tower
twoDown tower = below (below tower)
--              ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `twoDown` may not satisfy `height v == height tower - 1`
