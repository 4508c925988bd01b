{-# LANGUAGE NoImplicitPrelude #-}

-- | Arithmetic on 'Integer'.
module GHC.Num (Num (..), Integer, subtract) where

import GHC.Internal.Base

foreign import prim "integerEqual" eqInteger :: Integer -> Integer -> Bool
foreign import prim "integerLess" ltInteger :: Integer -> Integer -> Bool
foreign import prim "integerAdd" plusInteger :: Integer -> Integer -> Integer
foreign import prim "integerSubtract" minusInteger :: Integer -> Integer -> Integer
foreign import prim "integerMultiply" timesInteger :: Integer -> Integer -> Integer

instance Eq Integer where
  (==) = eqInteger

instance Ord Integer where
  x <= y = not (ltInteger y x)

instance Num Integer where
  (+) = plusInteger
  (-) = minusInteger
  (*) = timesInteger
  abs x = if x < 0 then 0 - x else x
  signum x = if x < 0 then 0 - 1 else if x > 0 then 1 else 0
  fromInteger x = x

{-@ inline subtract @-}
subtract :: Num a => a -> a -> a
subtract x y = y - x
