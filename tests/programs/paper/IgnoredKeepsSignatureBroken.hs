-- | Ignoring a function keeps its specification.
module IgnoredKeepsSignatureBroken where

{-@ ignore seed @-}
{-@ seed :: Int -> Nat @-}
seed :: Int -> Int
seed n = n

{-@ start :: Nat @-}
start :: Int
start = seed 4 - 1
--      ^^^^^^^^^^ error[postcondition]
