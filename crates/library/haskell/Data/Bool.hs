-- | Truth values.
module Data.Bool (Bool (..), (&&), (||), not, otherwise, bool) where

{-@ inline bool @-}
bool :: a -> a -> Bool -> a
bool onFalse onTrue condition = if condition then onTrue else onFalse
