-- What an assumed function hands to its callback is a part of the assumption.
module AssumedCallbackBroken where

{-@ withIndex :: xs:[a] -> Int -> ({i:Nat | i < len xs} -> b) -> b @-}
withIndex :: [a] -> Int -> (Int -> b) -> b
withIndex _ i use = use i
--                      ^ error[precondition]: this argument may not meet what `use` requires: `i >= 0`

data Secret a = Secret a

{-@ data Secret a <reader :: Int -> Bool> = Secret a @-}
{-@ data variance Secret covariant contravariant @-}

{-@ declassify :: forall <reader :: Int -> Bool>. Secret <reader> a -> Secret <{\user -> true}> a @-}
declassify :: Secret a -> Secret a
declassify secret = secret
--                  ^^^^^^ error[postcondition]: the result of `declassify` may not satisfy `reader v`, where `v` is a part of this value

{-@ assume share :: (Nat -> {v:Int | v >= 0}) -> Nat @-}
share :: (Int -> Int) -> Int
share parts = 100 `div` parts 0
--                      ^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
