module TripleBindersBroken where

{-@ around :: x:Int -> (Int, Bool, Int)<{\low flag -> true}, {\flag low high -> low < high}> @-}
around :: Int -> (Int, Bool, Int)
around x = (x, True, x)
--                   ^ error[postcondition]
