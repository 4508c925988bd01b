{-# LANGUAGE RankNTypes #-}

-- | The refinement of a synonym with a `forall` is not met.
module QuantifiedSynonymBroken where

type AnyList = forall item. [item]

{-@ blank :: Int -> {v:AnyList | len v > 0} @-}
blank :: Int -> AnyList
blank _ = []
--        ^^ error[postcondition]: len v > 0
