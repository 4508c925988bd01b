module UnforcedParameter where

{-@ given :: n:Int -> {evidence:() | n > 0} -> Pos @-}
given :: Int -> () -> Int
given n _ = n

share :: Int -> Int
share n = if n > 0 then 100 `div` given n undefined else 0
