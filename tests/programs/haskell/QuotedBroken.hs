{-# LANGUAGE QuasiQuotes #-}
module QuotedBroken where

import LiquidHaskell

[lq| double :: Nat -> Nat |]
double n = n - 1
--         ^^^^^ error[postcondition]
