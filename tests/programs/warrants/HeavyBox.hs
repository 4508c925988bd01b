module HeavyBox where

import Weights

{-@ instance measure weight :: Box -> Int
      weight Box = 2 @-}
