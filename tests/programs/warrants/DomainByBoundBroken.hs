-- | `f` ends only because of its bound.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module DomainByBoundBroken where

{-@ reflect f @-}
{-@ f :: forall <p :: Int -> Bool>. {Int<p> <: Nat} Int<p> -> Int @-}
f :: Int -> Int
f n = if n >= 0 then 0 else 1 + f n
{-@ lem :: {f (0-1) = 7 && false} @-}
lem :: ()
lem = ()
--    ^^ error[postcondition]: the result of `lem` may not satisfy `f (-1) == 7`
probe = lem `seq` 1 `div` 0
probe :: Int
