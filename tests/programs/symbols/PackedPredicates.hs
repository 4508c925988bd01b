{-# LANGUAGE GADTs #-}
module PackedPredicates where

{-@ data Job where
      Job :: forall <ok :: Int -> Bool>. Int<ok> -> (Int<ok> -> Int) -> Job @-}
data Job where
  Job :: Int -> (Int -> Int) -> Job

{-@ tenth :: Pos -> Int @-}
tenth :: Int -> Int
tenth n = 10 `div` n

runBoth :: Job -> Job -> Int
runBoth (Job input action) (Job other next) = action input + next other

demo :: Int -> Int
demo n = runBoth (Job n id) (Job 1 tenth)
