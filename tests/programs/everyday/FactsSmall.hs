module FactsSmall where

{-@ measure sz @-}
sz :: [a] -> Int
sz [] = 0
sz (_:xs) = 1 + sz xs
{-@ count :: xs:[a] -> {v:Nat | v = sz xs} @-}
count :: [a] -> Int
count [] = 0
count (_:xs) = 1 + count xs
{-@ f :: Bool -> xs:[a] -> {v:Int | v <= sz xs} @-}
f :: Bool -> [a] -> Int
f b xs | b = n | otherwise = 0 where n = count xs
