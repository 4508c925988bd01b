module CoercionsBroken where

import Data.Coerce

{-@ newtype Positive = Positive {number :: Pos} @-}
newtype Positive = Positive {number :: Int}

convert :: Int -> Positive
convert = coerce
--        ^^^^^^ warning[unsupported]
