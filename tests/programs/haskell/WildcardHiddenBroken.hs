-- | The field is not imported, so the wildcard does not bind it.
{-# LANGUAGE RecordWildCards #-}
module WildcardHiddenBroken where

import Data.Monoid (Sum(Sum))
{-@ f :: Int -> Sum {v:Int | v > 0} -> Int @-}
f :: Int -> Sum Int -> Int
f getSum s = case s of Sum{..} -> 1 `div` getSum
--                     ^^^^^^^ warning[unsupported]: wildcards over a field that is not imported are not supported
probe = f 0 (Sum 1)
probe :: Int
