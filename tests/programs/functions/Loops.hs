module Loops where

{-@ backwards :: xs:[a] -> {v:[a] | len v = len xs} @-}
backwards :: [a] -> [a]
backwards = go []
  where
    go done [] = done
    go done (x : rest) = go (x : done) rest
