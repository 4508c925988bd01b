{-# LANGUAGE LambdaCase, MultiWayIf #-}
module LambdaCases where

{-@ magnitude :: Maybe Int -> Nat @-}
magnitude :: Maybe Int -> Int
magnitude = \case
  Nothing -> 0
  Just n -> if | n < 0 -> negate n
               | otherwise -> n
