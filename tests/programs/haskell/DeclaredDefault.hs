{-# LANGUAGE ExtendedDefaultRules #-}

-- | A declaration of defaults also replaces `()`.
module DeclaredDefault where

default (Bool)

{-@ bounds :: {v:Bool | v} @-}
bounds :: Bool
bounds = minBound /= maxBound
