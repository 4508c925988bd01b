{-# LANGUAGE GADTs #-}

-- | The precondition of `split` is lost in the index of `Primitive`.
module GadtFunctionBroken where

data Term a where
  Constant :: a -> Term a
  Primitive :: (a -> b) -> Term (a -> b)

{-@ split :: Pos -> Int @-}
split :: Int -> Int
split n = 100 `div` n

share :: Int -> Int
share n = case Primitive split of
--                       ^^^^^ error[precondition]
  Primitive f -> f n
  Constant _ -> 0
