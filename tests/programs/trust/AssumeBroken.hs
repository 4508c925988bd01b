module AssumeBroken where

{-@ cores :: Pos @-}
cores :: Int
cores = length (words "a b")
--      ^^^^^^^^^^^^^^^^^^^^ error[postcondition]
