{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}
module Extensionality where

{-@ reflect double @-}
{-@ reflect addToItself @-}
double, addToItself :: Int -> Int
double n = 2 * n
addToItself n = n + n

{-@ same :: {double = addToItself} @-}
same :: ()
same = ()
