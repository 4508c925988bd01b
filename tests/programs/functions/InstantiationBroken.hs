module InstantiationBroken where

{-@ total :: [Nat] -> Nat @-}
total :: [Int] -> Int
total = foldr (-) 0 . filter even
--      ^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
