{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}
module ExtensionalityBroken where

{-@ reflect double @-}
{-@ reflect addToItself @-}
double, addToItself :: Int -> Int
double n = 3 * n
addToItself n = n + n

{-@ same :: {double = addToItself} @-}
same :: ()
same = ()
--     ^^ error[postcondition]
