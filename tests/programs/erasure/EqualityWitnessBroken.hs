{-# LANGUAGE GADTs #-}

-- | An equality of Haskell types does not make an `Int` a `Nat`.
module EqualityWitnessBroken where

data Alike a b where
  Alike :: a -> Alike a a

convert :: Alike a b -> a -> b
convert (Alike _) x = x

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = convert (Alike 1) n
--          ^^^^^^^^^^^^^^^^^^^ error[postcondition]: v >= 0
