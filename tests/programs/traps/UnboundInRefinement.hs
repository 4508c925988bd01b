module UnboundInRefinement where

{-@ one :: {v:Int | ghost = ghost} @-}
--                  ^^^^^ error[unknown-name]
one :: Int
one = 1
