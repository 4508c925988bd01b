{-# LANGUAGE ViewPatterns #-}
module ViewsBroken where

perItem :: Int -> [a] -> Int
perItem _ (length -> 1) = 0
perItem total items = total `div` length items
--                                ^^^^^^^^^^^^ error[precondition]
