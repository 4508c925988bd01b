module Defaulting where

shown :: String
shown = show (10 `mod` 3)
