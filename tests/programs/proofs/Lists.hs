{-@ LIQUID "--reflection" @-}
module Lists where

{-@ reflect append @-}
append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys

{-@ reflect count @-}
count :: [a] -> Int
count [] = 0
count (_ : xs) = 1 + count xs
