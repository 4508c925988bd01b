{-# LANGUAGE GADTs #-}

-- | The input of one job need not suit the action of another.
module PackedPredicatesBroken where

{-@ data Job where
      Job :: forall <ok :: Int -> Bool>. Int<ok> -> (Int<ok> -> Int) -> Job @-}
data Job where
  Job :: Int -> (Int -> Int) -> Job

{-@ tenth :: Pos -> Int @-}
tenth :: Int -> Int
tenth n = 10 `div` n

crossWire :: Job -> Job -> Int
crossWire (Job input _) (Job _ action) = action input
--                                              ^^^^^ error[precondition]: ok input

demo :: Int -> Int
demo n = crossWire (Job n id) (Job 1 tenth)
