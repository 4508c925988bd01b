module DefaultLemma where

class Oracle a where
  {-@ consult :: a -> n:Nat -> {v:() | n >= 0} @-}
  consult :: a -> Int -> ()
  consult _ _ = ()

{-@ again :: Oracle a => a -> n:Nat -> {v:() | n >= 0} @-}
again :: Oracle a => a -> Int -> ()
again x n = consult x n

instance Oracle Bool

{-@ checked :: Nat -> Nat @-}
checked :: Int -> Int
checked n = const n (consult True n)
