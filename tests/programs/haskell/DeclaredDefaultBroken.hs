{-# LANGUAGE ExtendedDefaultRules #-}

-- | A declaration of defaults also replaces `()`.
module DeclaredDefaultBroken where

default (Bool)

{-@ bounds :: {v:Bool | v} @-}
bounds :: Bool
bounds = minBound == maxBound
--       ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `bounds` may not be `True`
