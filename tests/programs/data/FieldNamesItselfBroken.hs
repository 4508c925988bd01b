module FieldNamesItselfBroken where

{-@ data Cell <p :: Int -> Bool> = Cell (content :: Int<p content>) @-}
data Cell = Cell Int

{-@ open :: Cell <{\n -> n > 0}> -> Int @-}
open :: Cell -> Int
open (Cell n) = 10 `div` (n - 1)
--                        ^^^^^ error[precondition]
