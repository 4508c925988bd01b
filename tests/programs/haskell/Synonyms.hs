{-# LANGUAGE PatternSynonyms #-}
module Synonyms where

pattern Nought :: Int
pattern Nought = 0

inverse :: Int -> Int
inverse Nought = 0
inverse n = 100 `div` n
