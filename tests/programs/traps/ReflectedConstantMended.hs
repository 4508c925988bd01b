{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedConstantMended where

{-@ reflect limit @-}
{-@ limit :: {v:Int | v > 10} @-}
limit :: Int
limit = 17
