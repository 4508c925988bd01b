{-# LANGUAGE RecordWildCards #-}
module WildcardHidden where

import Data.Monoid (Sum(..))
{-@ f :: Int -> Sum {v:Int | v > 0} -> Int @-}
f :: Int -> Sum Int -> Int
f getSum s = case s of Sum{..} -> 1 `div` getSum
probe = f 0 (Sum 1)
probe :: Int
