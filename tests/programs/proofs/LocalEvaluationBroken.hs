{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple-local" @-}
module LocalEvaluationBroken where

import Lists

{-@ three :: {count [1, 2, 3] = 3} @-}
three :: ()
three = ()
--      ^^ error[postcondition]
