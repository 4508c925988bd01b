{-# LANGUAGE GeneralizedNewtypeDeriving #-}

-- | The derived `fromInteger` makes `Parts 0`.
module DerivedLiteralBroken where

{-@ newtype Parts = Parts Pos @-}
newtype Parts = Parts Int deriving Num

each :: Int -> Parts -> Int
each whole (Parts n) = whole `div` n

none :: Int -> Int
none whole = each whole 0
--                      ^ error[precondition]
