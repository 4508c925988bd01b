{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RewritePremise where

{-@ reflect zeroed @-}
{-@ zeroed :: x:Int -> {v:Int | v = 0 && v = zeroed x} @-}
zeroed :: Int -> Int
zeroed x = x - x

{-@ rewrite vanishes @-}
{-@ vanishes :: x:Int -> {zeroed x = 0} @-}
vanishes :: Int -> ()
vanishes _ = ()
