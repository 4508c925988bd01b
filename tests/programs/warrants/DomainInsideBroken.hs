-- | `f` ends only because the head of its list is not negative.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module DomainInsideBroken where

{-@ reflect f @-}
{-@ f :: {xs:[Nat] | len xs > 0} -> Int @-}
f :: [Int] -> Int
f xs = if head xs >= 0 then 0 else 1 + f xs
{-@ lem :: {f [0-1] = f [0-1] + 1 && false} @-}
lem :: ()
lem = ()
--    ^^ error[postcondition]: the result of `lem` may not satisfy `f [-1] == f [-1] + 1`
probe = lem `seq` 1 `div` 0
probe :: Int
