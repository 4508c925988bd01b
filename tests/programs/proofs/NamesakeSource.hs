-- | A function of which nothing is promised, for `NamesakeImportBroken`.
module NamesakeSource where

count :: [a] -> Int
count _ = 7
