{-# LANGUAGE ExistentialQuantification #-}
module Existentials where

data Shown = forall a. Show a => Shown a

{-@ columns :: Shown -> Pos @-}
columns :: Shown -> Int
columns (Shown x) = length (show x) + 1
