{-# LANGUAGE ViewPatterns #-}
module Views where

perItem :: Int -> [a] -> Int
perItem _ (length -> 0) = 0
perItem total items = total `div` length items
