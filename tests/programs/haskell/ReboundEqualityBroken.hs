-- | The pattern calls this module's `==`.
{-# LANGUAGE RebindableSyntax #-}
module ReboundEqualityBroken where

import Prelude hiding ((==))
(==) :: a -> a -> Bool
_ == _ = False
f :: (Integral a) => a -> a
f 0 = 0
-- warning[unsupported]: patterns of rebound literals are not supported, so this function is not checked
f n = 1 `div` n
probe = f 0
probe :: Int
