{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- | The rule is proved from the postcondition of `zeroed`, and that from the rule.
module RewritePremiseBroken where

{-@ reflect zeroed @-}
{-@ zeroed :: x:Int -> {v:Int | v = 0 && v = zeroed x} @-}
zeroed :: Int -> Int
zeroed x = x
--         ^ error[postcondition]: v == 0

{-@ rewrite vanishes @-}
{-@ vanishes :: x:Int -> {zeroed x = 0} @-}
vanishes :: Int -> ()
vanishes _ = ()
