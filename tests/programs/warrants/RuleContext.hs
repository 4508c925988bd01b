{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RuleContext where

{-@ reflect gap @-}
gap :: Integral a => a -> Int
gap x = if x <= 0 || x >= 1 then 1 else 0
{-@ rewrite lem @-}
{-@ lem :: Integral a => x:a -> {gap x = 1} @-}
lem :: Integral a => a -> ()
lem _ = ()
probe = 1 `div` gap (5 :: Int)
probe :: Int
