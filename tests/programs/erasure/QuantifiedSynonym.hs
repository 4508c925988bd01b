{-# LANGUAGE RankNTypes #-}
module QuantifiedSynonym where

type AnyList = forall item. [item]

{-@ blank :: Int -> {v:AnyList | len v = 0} @-}
blank :: Int -> AnyList
blank _ = []
