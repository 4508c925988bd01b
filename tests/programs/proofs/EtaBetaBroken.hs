{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--etabeta" @-}
module EtaBetaBroken where

{-@ eta :: f:(Int -> Int) -> {f = (\x:Int -> f 0)} @-}
eta :: (Int -> Int) -> ()
eta _ = ()
--      ^^ error[postcondition]
