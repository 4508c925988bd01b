-- | Each name starts with the status that it should get. aeson depends on QuickCheck.
module Generators where

import Test.QuickCheck.Gen

{-@ assume elements :: {xs:[a] | len xs > 0} -> Gen a @-}

verifiedElement, failedElement, failedUndescribed :: Gen Int
verifiedElement = (10 `div`) <$> elements [1, 2]
failedElement = (10 `div`) <$> elements [0, 1]
failedUndescribed = (10 `div`) <$> growingElements []

{-@ assume choose :: range:(a, a) -> Gen {v:a | fst range <= v && v <= snd range} @-}

verifiedChoice, failedChoice :: Gen Int
verifiedChoice = choose (1, 2) >>= \n -> pure (10 `div` n)
failedChoice = choose (0, 2) >>= \n -> pure (10 `div` n)
