module KnotProvesFalse where

{-@ anything :: Int -> {v:Int | v > 100} @-}
anything :: Int -> Int
anything n = let knot = knot + 1 :: Int in const n knot
--                      ^^^^ error[termination]
