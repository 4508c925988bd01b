-- A function marked `fail` may have errors.
module Fail where

{-@ fail negative @-}
{-@ negative :: Nat @-}
negative :: Int
negative = 1 - 2
