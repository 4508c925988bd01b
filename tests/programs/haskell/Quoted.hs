{-# LANGUAGE QuasiQuotes #-}
module Quoted where

import LiquidHaskell

[lq| double :: Nat -> Nat |]
double n = n + n
