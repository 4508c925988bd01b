{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- | The rule needs an `Impossible`, and `settle` has none.
module RewriteEvidenceBroken where

{-@ data Impossible = Impossible {v:Int | false} @-}
data Impossible = Impossible Int

{-@ reflect keep @-}
keep :: Int -> Int
keep x = x

{-@ exFalso :: Impossible -> x:Int -> {keep x = 0} @-}
exFalso :: Impossible -> Int -> ()
exFalso (Impossible _) _ = ()

{-@ rewriteWith settle [exFalso] @-}
{-@ settle :: Int -> {v:Int | v = 0} @-}
settle :: Int -> Int
settle x = keep x
--         ^^^^^^ error[postcondition]: v == 0
