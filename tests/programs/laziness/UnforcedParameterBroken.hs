-- | `given` relies on evidence that it never forces, and is passed `undefined`.
module UnforcedParameterBroken where

{-@ given :: n:Int -> {evidence:() | n > 0} -> Pos @-}
given :: Int -> () -> Int
given n _ = n

share :: Int -> Int
share n = 100 `div` given n undefined
--                          ^^^^^^^^^ error[precondition]: n > 0
