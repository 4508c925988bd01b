{-# LANGUAGE GADTs #-}

-- The constructor's variables are not in the order of the type's parameters.
module SwappedParametersBroken where

data Run a b where
  Run :: b -> [b] -> a -> Run a b

{-@ Run :: x:b -> [{v:b | v >= x}] -> a -> Run a b @-}

{-@ positive :: Run Int Int -> Run {v:Int | v > 0} Int @-}
positive :: Run Int Int -> Run Int Int
positive (Run x _ _) | x <= 0 = Run 1 [] 1
positive run = run
--             ^^^ error[postcondition]
