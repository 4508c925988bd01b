-- | The default method proves its postcondition by calling itself through `again`.
module DefaultLemmaBroken where

class Oracle a where
  {-@ consult :: a -> n:Int -> {v:() | n >= 0} @-}
  consult :: a -> Int -> ()
  consult x n = again x n

{-@ again :: Oracle a => a -> n:Int -> {v:() | n >= 0} @-}
again :: Oracle a => a -> Int -> ()
again x n = consult x n

instance Oracle Bool
--       ^^^^^^^^^^^ warning[unsupported]: the default of `consult` may call itself through this instance

{-@ checked :: Int -> Nat @-}
checked :: Int -> Int
checked n = const n (consult True n)
