module CardinalityBroken where

import Data.Set (Set)
import qualified Data.Set as Set

{-@ enrol :: Int -> s:Set Int -> {v:Set Int | Set_card v = Set_card s + 1} @-}
enrol :: Int -> Set Int -> Set Int
enrol x s = Set.insert x s
--          ^^^^^^^^^^^^^^ error[postcondition]: the result of `enrol` may not satisfy `Set_card v == Set_card s + 1`

{-@ merge :: a:Set Int -> b:Set Int -> {v:Set Int | Set_card v = Set_card a + Set_card b} @-}
merge :: Set Int -> Set Int -> Set Int
merge a b = Set.union a b
--          ^^^^^^^^^^^^^ error[postcondition]: the result of `merge` may not satisfy `Set_card v == Set_card a + Set_card b`

{-@ same :: a:Set Int -> {b:Set Int | Set_card a = Set_card b} -> {a = b} @-}
same :: Set Int -> Set Int -> ()
same _ _ = ()
--         ^^ error[postcondition]: the result of `same` may not satisfy `a == b`

{-@ pigeons :: s:Set Int -> {x:Int | Set_mem x s} -> {y:Int | Set_mem y s} -> {Set_card s >= 2} @-}
pigeons :: Set Int -> Int -> Int -> ()
pigeons _ _ _ = ()
--              ^^ error[postcondition]: the result of `pigeons` may not satisfy `Set_card s >= 2`

{-@ ofList :: xs:[Int] -> {v:Int | v = Set_card xs} @-}
--                                              ^^ error[sort-mismatch]: `xs` has type `[Int]`, but `Set _` is needed here
ofList :: [Int] -> Int
ofList = length
