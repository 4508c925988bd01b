-- | The rule is proved for integers, and `gap` takes fractions too.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RuleContextBroken where

{-@ reflect gap @-}
gap :: (Ord a, Num a) => a -> Int
gap x = if x <= 0 || x >= 1 then 1 else 0
{-@ rewrite lem @-}
{-@ lem :: Integral a => x:a -> {gap x = 1} @-}
lem :: Integral a => a -> ()
lem _ = ()
probe = 1 `div` gap (0.5::Double)
--              ^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
probe :: Int
