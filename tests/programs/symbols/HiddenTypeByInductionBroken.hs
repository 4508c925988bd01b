{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- The recursive call opens another type, so it may give another number.
module HiddenTypeByInductionBroken where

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
widths (Some (_ :: [t]) : rest) = length (show ([] :: [t])) : widths rest
--                                                            ^^^^^^^^^^^ error[postcondition]: the result of `widths` may not satisfy `len (show []) <= b`
