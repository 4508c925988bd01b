{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module Rewriting where

import Lists

{-@ regroup :: xs:[a] -> ys:[a] -> zs:[a] -> {append (append xs ys) zs = append xs (append ys zs)} @-}
regroup :: [a] -> [a] -> [a] -> ()
regroup [] _ _ = ()
regroup (_ : xs) ys zs = regroup xs ys zs

{-@ rewriteWith regroupTwice [regroup] @-}
{-@ regroupTwice :: a:[x] -> b:[x] -> c:[x] -> d:[x] -> {append (append (append a b) c) d = append a (append b (append c d))} @-}
regroupTwice :: [x] -> [x] -> [x] -> [x] -> ()
regroupTwice _ _ _ _ = ()
