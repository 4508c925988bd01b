-- | Ignoring a function keeps its specification.
module IgnoredKeepsSignature where

{-@ ignore seed @-}
{-@ seed :: Int -> Nat @-}
seed :: Int -> Int
seed n = n

{-@ start :: Nat @-}
start :: Int
start = seed 4 + 1
