module InstancePrecondition where

class Divisible a where
  {-@ portion :: a -> Pos -> Int @-}
  portion :: a -> Int -> Int

data Cake = Cake Int

instance Divisible Cake where
  {-@ portion :: Cake -> Pos -> Int @-}
  portion (Cake size) guests = size `div` guests

alone :: Divisible a => a -> Int
alone x = portion x 1
