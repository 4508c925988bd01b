{-# LANGUAGE ParallelListComp #-}

-- | An operator keeps its fixity outside the branch that binds it.
module CarriedFixity where

{-@ differences :: [{v:Int | v = 2}] @-}
differences :: [Int]
differences = [3 # 2 # 1 | let {infixr 5 #; (#) :: Int -> Int -> Int; (#) = (-)} | _ <- "a"]
