module Hoare where

import Language.Haskell.Liquid.State

{-@ tick :: State <{\n -> n >= 0}, {\before old after -> old = before && after = before + 1}> Int Int @-}
tick :: State Int Int
tick = do
  n <- get
  put (n + 1)
  pure n

{-@ tickTwice :: State <{\n -> n >= 0}, {\before gap after -> gap = 1 && after = before + 2}> Int Int @-}
tickTwice :: State Int Int
tickTwice = do
  first <- tick
  second <- tick
  pure (second - first)
