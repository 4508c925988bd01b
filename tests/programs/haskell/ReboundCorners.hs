{-# LANGUAGE NegativeLiterals, NPlusKPatterns, RebindableSyntax, TransformListComp #-}

-- | `-0` and `n + k` use the functions in scope, and a list comprehension does not.
module ReboundCorners where

import Prelude

{-@ zero :: {v:Bool | v} @-}
zero :: Bool
zero = -0 == 5
  where negate _ = 5 :: Int

{-@ successor :: {v:Bool | v} @-}
successor :: Bool
successor = case length "" of
  (_n + 1) -> True
  _ -> False
  where fromInteger _ = length ""

{-@ grouped :: [{v:Bool | v}] @-}
grouped :: [Bool]
grouped = [length x >= length "" | x <- "a", then group using (\xs -> [xs])]
  where fmap _ _ = ""
