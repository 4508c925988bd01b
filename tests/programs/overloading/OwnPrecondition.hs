module OwnPrecondition where

data Share = Share Int

{-@ measure heads @-}
heads :: Share -> Int
heads (Share n) = n

class Priced a where
  price :: a -> Int

instance Priced Share where
  {-@ price :: {s:Share | heads s > 0} -> Int @-}
  price (Share n) = 100 `div` n

half :: Int
half = price (Share 2)
