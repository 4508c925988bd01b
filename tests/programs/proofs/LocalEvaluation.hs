{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple-local" @-}
module LocalEvaluation where

import Lists

{-@ ple three @-}
{-@ three :: {count [1, 2, 3] = 3} @-}
three :: ()
three = ()
