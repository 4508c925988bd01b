-- | These values are cyclic where the solver's data types cannot be, so their equations are withheld.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--fuel=4" @-}
module StreamCyclesBroken where

-- The cycle also passes through a list.
data Rose = Rose [Rose] Rose

{-@ lazy rose @-}
{-@ reflect rose @-}
rose :: Int -> Rose
rose n = Rose [rose n] (rose n)

{-@ throughList :: n:Int -> {rose n = rose 0 && n = 1} @-}
throughList :: Int -> ()
throughList _ = ()
--              ^^ error[postcondition]

-- The type is endless only because another one is.
data Stream = More Int Stream

data Delayed = Now Stream | Later Delayed

{-@ lazy never @-}
{-@ reflect never @-}
never :: Int -> Delayed
never n = Later (never n)

{-@ throughOther :: n:Int -> {never n = never 0 && n = 1} @-}
throughOther :: Int -> ()
throughOther _ = ()
--               ^^ error[postcondition]
