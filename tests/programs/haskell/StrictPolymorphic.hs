{-# LANGUAGE BangPatterns #-}
-- A strict variable is generalised, and may be used at two types.
module StrictPolymorphic where

import qualified Data.Map as Map
import Data.Word (Word8)

sizes :: Int -> Int
sizes n = Map.insert n 1 none Map.! n + Map.size (Map.insert 'a' "b" none)
  where
    !none = Map.empty

unwrapped :: Word8 -> Int
unwrapped byte
  | same byte > 0 && same 300 < 100 = error "wrapped"
  | otherwise = 0
  where
    !same = \x -> x

firsts :: Int -> ([Int], String)
firsts n
  | n > 0 = (none, none)
  | otherwise = ([], [])
  where
    !none = if n > 0 then [] else drop n []
