{-# LANGUAGE NegativeLiterals, NPlusKPatterns, RebindableSyntax, TransformListComp #-}

-- | `-0` and `n + k` use the functions in scope, and a list comprehension does not.
module ReboundCornersBroken where

import Prelude

{-@ zero :: {v:Bool | v} @-}
zero :: Bool
zero = -0 == 0
--     ^^^^^^^ error[postcondition]: the result of `zero` may not be `True`
  where negate _ = 5 :: Int

{-@ successor :: {v:Bool | v} @-}
successor :: Bool
successor = case length "" of
  (_n + 1) -> False
--            ^^^^^ error[postcondition]: the result of `successor` may not be `True`
  _ -> True
  where fromInteger _ = length ""

{-@ grouped :: [{v:Bool | v}] @-}
grouped :: [Bool]
grouped = [null x | x <- "a", then group using (\xs -> [xs])]
--        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `grouped` may not be `True`
  where fmap _ _ = ""
