module LongBlock where

import Language.Haskell.Liquid.State

{-@ tick :: State <{\n -> n >= 0}, {\before old after -> old = before && after > before}> Int Int @-}
tick :: State Int Int
tick = get >>= \n -> put (n + 1) >> pure n

{-@ ticks :: State <{\n -> n >= 0}, {\before gap after -> gap >= 11}> Int Int @-}
ticks :: State Int Int
ticks = do
  a <- tick
  b <- tick
  c <- tick
  d <- tick
  e <- tick
  f <- tick
  g <- tick
  h <- tick
  i <- tick
  j <- tick
  k <- tick
  l <- tick
  pure (l - a)
