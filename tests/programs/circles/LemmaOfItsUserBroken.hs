{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- | The lemma is proved by unfolding `spin`, whose termination rests on the lemma.
module LemmaOfItsUserBroken where

{-@ reflect spin @-}
spin :: Int -> Int
spin x = case absurdity x of () -> 1 + spin x

{-@ absurdity :: x:Int -> {spin x > spin x} @-}
absurdity :: Int -> ()
absurdity _ = ()
--            ^^ error[postcondition]: spin x > spin x

{-@ positive :: Int -> Pos @-}
positive :: Int -> Int
positive x = case absurdity x of () -> x
