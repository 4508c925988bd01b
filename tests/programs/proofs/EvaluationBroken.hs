{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module EvaluationBroken where

import Lists

{-@ counts :: xs:[a] -> ys:[a] -> {count (append xs ys) = count xs + count ys} @-}
counts :: [a] -> [a] -> ()
counts [] _ = ()
counts (_ : xs) ys = ()
--                   ^^ error[postcondition]
