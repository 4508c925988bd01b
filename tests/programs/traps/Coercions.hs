module Coercions where

import Data.Coerce

{-@ newtype Positive = Positive {number :: Pos} @-}
newtype Positive = Positive {number :: Int}

convert :: Positive -> Int
convert = coerce
