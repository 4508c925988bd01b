{-# LANGUAGE PatternSynonyms #-}
module SynonymsBroken where

pattern Nought :: Int
pattern Nought = 1

inverse :: Int -> Int
inverse Nought = 0
inverse n = 100 `div` n
--                    ^ error[precondition]
