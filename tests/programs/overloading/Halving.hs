module Halving where

{-@ halves :: Fractional a => x:a -> {(x / 2) * 2 = x} @-}
halves :: Fractional a => a -> ()
halves _ = ()

{-@ remainder :: Double -> {v:Double | v = 0} @-}
remainder :: Double -> Double
remainder x = case halves x of () -> x - (x / 2) * 2
