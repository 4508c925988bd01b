module AbstractRefinementsBroken where

{-@ larger :: forall <p :: Int -> Bool>. Int<p> -> Int<p> -> Int<p> @-}
larger :: Int -> Int -> Int
larger x y = if x > y then x else y

{-@ even' :: {v:Int | v mod 2 = 0} @-}
even' :: Int
even' = larger 2 5
--      ^^^^^^^^^^ error[postcondition]
