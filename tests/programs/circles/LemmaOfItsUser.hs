{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module LemmaOfItsUser where

{-@ reflect spin @-}
spin :: Int -> Int
spin x = if x > 0 then 1 + x else 1

{-@ positivity :: x:Int -> {spin x > 0} @-}
positivity :: Int -> ()
positivity x
  | x > 0 = ()
  | otherwise = ()

{-@ positive :: Int -> Pos @-}
positive :: Int -> Int
positive x = case positivity x of () -> spin x
