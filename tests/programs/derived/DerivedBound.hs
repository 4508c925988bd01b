module DerivedBound where

data Sample = Sample Int Bool deriving (Bounded)

{-@ magnitude :: Sample -> Nat @-}
magnitude :: Sample -> Int
magnitude (Sample n _) = abs n

{-@ reading :: Int -> Nat @-}
reading :: Int -> Int
reading _ = magnitude minBound
