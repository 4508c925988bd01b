{-# LANGUAGE LambdaCase, MultiWayIf #-}
module LambdaCasesBroken where

{-@ magnitude :: Maybe Int -> Nat @-}
magnitude :: Maybe Int -> Int
magnitude = \case
  Nothing -> 0
  Just n -> if | n < 0 -> n
--                        ^ error[postcondition]
               | otherwise -> n
