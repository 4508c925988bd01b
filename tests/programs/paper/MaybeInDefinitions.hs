-- | `Just` needs no special import to be used in a definition.
module MaybeInDefinitions where

{-@ define positive n = (if n > 0 then Just n else Nothing) @-}
positive :: Int -> Maybe Int
positive n = if n > 0 then Just n else Nothing

{-@ one :: {v:Maybe Int | v = Just 1} @-}
one :: Maybe Int
one = positive 1
