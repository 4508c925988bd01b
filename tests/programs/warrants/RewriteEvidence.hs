{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module RewriteEvidence where

{-@ data Impossible = Impossible {v:Int | false} @-}
data Impossible = Impossible Int

{-@ reflect keep @-}
keep :: Int -> Int
keep x = x

{-@ exFalso :: Impossible -> x:Int -> {keep x = 0} @-}
exFalso :: Impossible -> Int -> ()
exFalso (Impossible _) _ = ()

{-@ rewriteWith settle [exFalso] @-}
{-@ settle :: Impossible -> Int -> {v:Int | v = 0} @-}
settle :: Impossible -> Int -> Int
settle (Impossible _) x = keep x
