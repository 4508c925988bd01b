{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | An importer's `case 0 of Share k -> k` calls `share 0`.
module ExportedViewBroken (pattern Share) where

share :: Int -> Int
share n = 100 `div` n
--                  ^ error[precondition]: n /= 0

pattern Share :: Int -> Int
pattern Share k <- (share -> k)
