{-@ LIQUID "--ple" @-}
{-@ LIQUID "--fuel=2" @-}
module FuelBroken where

import Lists

{-@ five :: {count [1, 2, 3, 4, 5] = 5} @-}
five :: ()
five = ()
--     ^^ error[postcondition]
