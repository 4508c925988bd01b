-- | `nobody` may be given the instance for `Cake`, which needs a guest.
module InstancePreconditionBroken where

class Divisible a where
  portion :: a -> Int -> Int

data Cake = Cake Int

instance Divisible Cake where
  {-@ portion :: Cake -> Pos -> Int @-}
  portion (Cake size) guests = size `div` guests
-- error[postcondition]

nobody :: Divisible a => a -> Int
nobody x = portion x 0
