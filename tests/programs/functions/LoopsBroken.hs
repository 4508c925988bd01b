module LoopsBroken where

{-@ backwards :: xs:[a] -> {v:[a] | len v = len xs} @-}
backwards :: [a] -> [a]
backwards = go []
--          ^^^^^ error[postcondition]
  where
    go done [] = done
    go done (x : rest) = go done rest
