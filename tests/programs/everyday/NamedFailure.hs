module NamedFailure where

{-@ second :: {xs:[a] | len xs >= 2} -> a @-}
second :: [a] -> a
second xs = case xs of
  _ : y : _ -> y
  _ -> tooShort
  where
    tooShort = error "too short"
