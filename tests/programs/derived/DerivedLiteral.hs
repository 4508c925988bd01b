{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module DerivedLiteral where

{-@ newtype Parts = Parts Pos @-}
newtype Parts = Parts Int deriving Num

each :: Int -> Parts -> Int
each whole (Parts n) = whole `div` n

none :: Int -> Int
none whole = each whole 1
