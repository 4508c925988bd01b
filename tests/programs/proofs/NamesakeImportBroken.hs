-- | A signature for an import does not follow from the measure of the same name.
module NamesakeImportBroken where

import NamesakeSource

{-@ measure count :: [a] -> Int
      count [] = 0
      count (x:xs) = 1 + count xs
  @-}

{-@ count :: xs:[a] -> {v:Int | v = count xs} @-}
--  ^^^^^ error[postcondition]: `count` comes from another module

{-@ none :: {v:Int | v = 0} @-}
none :: Int
none = count []
