-- | A list of one element reaches the error.
module NamedFailureBroken where

{-@ second :: {xs:[a] | len xs >= 1} -> a @-}
second :: [a] -> a
second xs = case xs of
  _ : y : _ -> y
  _ -> tooShort
  where
    tooShort = error "too short"
--                   ^^^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
