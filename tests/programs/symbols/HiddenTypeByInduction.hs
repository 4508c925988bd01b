{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- Each call opens a type of its own, and puts its number in order.
module HiddenTypeByInduction where

data Some = forall t. Show t => Some [t]

{-@ type Sorted = [Int]<{\a b -> a <= b}> @-}

{-@ insert :: Int -> Sorted -> Sorted @-}
insert :: Int -> [Int] -> [Int]
insert x (y : rest) | y < x = y : insert x rest
insert x ys = x : ys

{-@ widths :: [Some] -> Sorted @-}
widths :: [Some] -> [Int]
widths [] = []
widths (Some (_ : _) : rest) = widths rest
widths (Some (_ :: [t]) : rest) = length (show ([] :: [t])) `insert` widths rest
