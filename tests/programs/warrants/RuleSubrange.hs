{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RuleSubrange where

import Numeric.Natural
{-@ reflect idd @-}
idd :: a -> a
idd x = x
{-@ rewrite lem @-}
{-@ lem :: n:Natural -> {idd n = (if n >= 0 then n else 0)} @-}
lem :: Natural -> ()
lem _ = ()
probe = if idd (1 :: Int) == 1 then 1 else error "no"
probe :: Int
