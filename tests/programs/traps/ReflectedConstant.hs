{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedConstant where

{-@ reflect limit @-}
{-@ limit :: {v:Int | v > 10} @-}
limit :: Int
limit = 7
--      ^ error[postcondition]
