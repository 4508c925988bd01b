-- | A rule serves every other proof, but never its own.
{-@ LIQUID "--ple" @-}
module GlobalRewriting where

import Lists

{-@ rewrite unit @-}
{-@ unit :: xs:[a] -> {append xs [] = xs} @-}
unit :: [a] -> ()
unit [] = ()
unit (_ : xs) = unit xs

{-@ twice :: xs:[a] -> {count (append (append xs []) []) = count xs} @-}
twice :: [a] -> ()
twice _ = ()
