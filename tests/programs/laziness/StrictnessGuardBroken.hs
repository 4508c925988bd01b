-- | The guard is `True`, so the first clause gives `undefined` where the caller does not force it.
module StrictnessGuardBroken where

{-@ positive :: n:Int -> {v:Int | v > 0 && n > 0} @-}
positive :: Int -> Int
positive n | n `seq` True = undefined
positive n = n

share :: Int -> Int
share n = let unused = positive n in 100 `div` n
--                                             ^ error[precondition]: n /= 0
