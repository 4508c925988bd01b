{-# LANGUAGE ParallelListComp #-}

-- | An operator keeps its fixity outside the branch that binds it.
module CarriedFixityBroken where

{-@ differences :: [{v:Int | v = 0}] @-}
differences :: [Int]
differences = [3 # 2 # 1 | let {infixr 5 #; (#) :: Int -> Int -> Int; (#) = (-)} | _ <- "a"]
--            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `differences` may not satisfy `v == 0`, where `v` is a part of this value
