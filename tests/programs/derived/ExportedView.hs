{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
module ExportedView (pattern Share) where

share :: Int -> Int
share n = if n == 0 then 0 else 100 `div` n

pattern Share :: Int -> Int
pattern Share k <- (share -> k)
