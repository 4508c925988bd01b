module StrictnessGuard where

{-@ positive :: n:Pos -> {v:Int | v > 0 && n > 0} @-}
positive :: Int -> Int
positive n | n `seq` False = undefined
positive n = n

{-@ share :: Pos -> Int @-}
share :: Int -> Int
share n = let unused = positive n in 100 `div` n
