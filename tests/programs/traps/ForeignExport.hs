module ForeignExport (tenth) where

share :: Int -> Int
share people = 100 `div` people

tenth :: Int
tenth = share 10
