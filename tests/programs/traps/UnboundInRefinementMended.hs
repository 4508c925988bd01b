module UnboundInRefinementMended where

{-@ one :: {v:Int | v = 1} @-}
one :: Int
one = 1
