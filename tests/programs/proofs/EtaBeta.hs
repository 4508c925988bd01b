{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--etabeta" @-}
module EtaBeta where

{-@ eta :: f:(Int -> Int) -> {f = (\x:Int -> f x)} @-}
eta :: (Int -> Int) -> ()
eta _ = ()
