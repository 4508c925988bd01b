-- | A function that builds a stream unfolds, although each of its calls makes another.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--fuel=4" @-}
module StreamEquations where

data Stream a = More a (Stream a)

{-@ lazy from @-}
{-@ reflect from @-}
from :: Int -> Stream Int
from n = More n (from (n + 1))

{-@ reflect second @-}
second :: Stream a -> a
second (More _ (More x _)) = x

{-@ follows :: n:Int -> {second (from n) = n + 1} @-}
follows :: Int -> ()
follows _ = ()
