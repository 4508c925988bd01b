{-# LANGUAGE BangPatterns, TupleSections #-}
module BangsAndSections where

{-@ counted :: [a] -> [(a, Nat)] @-}
counted :: [a] -> [(a, Int)]
counted xs = map (,total 0 xs) xs
  where
    total !n [] = n
    total !n (_ : rest) = total (n + 1) rest
