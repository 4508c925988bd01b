{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module DomainInside where

{-@ reflect f @-}
{-@ f :: {xs:[Nat] | len xs > 0} -> Int @-}
f :: [Int] -> Int
f xs = if head xs >= 0 then 0 else 1 + f xs
{-@ lem :: {len [0] = 1} @-}
lem :: ()
lem = ()
probe = f [1]
probe :: Int
