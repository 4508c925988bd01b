{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-# LANGUAGE GADTs #-}

-- What a constructor's result says of a function in a field is proved where it is applied.
module ClaimAtUse where

data Root where
  {-@ Root :: f:(Int -> Int) -> at:Int -> {v:Root | f at == 0} @-}
  Root :: (Int -> Int) -> Int -> Root

{-@ reflect line @-}
line :: Int -> Int
line x = 3 * x - 12

root :: Root
root = Root line 4

{-@ roots :: [{x:Int | x == 4}] -> [Root] @-}
roots :: [Int] -> [Root]
roots = map (Root line)
