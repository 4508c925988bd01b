module CoercionsBroken where

import Data.Coerce

{-@ newtype Positive = Positive {number :: Pos} @-}
newtype Positive = Positive {number :: Int}

convert :: Int -> Positive
convert = coerce
--        ^^^^^^ error[precondition]: this coercion may break `v > 0`
