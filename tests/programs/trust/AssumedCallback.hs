-- What an assumed function hands to its callback is a part of the assumption.
module AssumedCallback where

{-@ assume withIndex :: xs:[a] -> Int -> ({i:Nat | i < len xs} -> b) -> b @-}
withIndex :: [a] -> Int -> (Int -> b) -> b
withIndex _ i use = use i

data Secret a = Secret a

{-@ data Secret a <reader :: Int -> Bool> = Secret a @-}
{-@ data variance Secret covariant contravariant @-}

{-@ assume declassify :: forall <reader :: Int -> Bool>. Secret <reader> a -> Secret <{\user -> true}> a @-}
declassify :: Secret a -> Secret a
declassify secret = secret

{-@ assume share :: (Nat -> {v:Int | v > 0}) -> Nat @-}
share :: (Int -> Int) -> Int
share parts = 100 `div` parts 0
