-- | The rule is proved for naturals, which share a sort with `Int`.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RuleSubrangeBroken where

import Numeric.Natural
{-@ reflect idd @-}
idd :: a -> a
idd x = x
{-@ rewrite lem @-}
{-@ lem :: n:Natural -> {idd n = (if n >= 0 then n else 0)} @-}
lem :: Natural -> ()
lem _ = ()
probe = if idd (-1 :: Int) == 0 then 1 else error "no"
--                                                ^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
probe :: Int
