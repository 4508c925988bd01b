module Placeholder where

{-@ same :: x:Int -> {y:Int | y = x} -> Int @-}
same :: Int -> Int -> Int
same _ _ = 0

use :: Int
use = same witness witness
  where
    witness = undefined
