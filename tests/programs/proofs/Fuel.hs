{-@ LIQUID "--ple" @-}
{-@ LIQUID "--fuel=6" @-}
module Fuel where

import Lists

{-@ five :: {count [1, 2, 3, 4, 5] = 5} @-}
five :: ()
five = ()
