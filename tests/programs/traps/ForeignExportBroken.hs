module ForeignExportBroken (tenth) where

share :: Int -> Int
share people = 100 `div` people
--                       ^^^^^^ error[precondition]

tenth :: Int
tenth = share 10

foreign export ccall share :: Int -> Int
