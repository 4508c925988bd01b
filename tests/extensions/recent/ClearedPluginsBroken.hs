{-# OPTIONS_GHC -fclear-plugins -fplugin=LiquidHaskell #-}

-- The plugin is loaded again, so the module is checked.
module ClearedPluginsBroken where

broken :: Int -> Int
broken n = n `div` 0
--                 ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`, where `y` is the argument
