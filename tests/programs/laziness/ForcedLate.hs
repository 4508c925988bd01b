-- A callee may rely on an argument that can throw once it has evaluated it.
{-# LANGUAGE BangPatterns #-}
module ForcedLate where

import Control.Exception

{-@ checked :: xs:[Int] -> Int -> {v:Nat | v < len xs} @-}
checked :: [Int] -> Int -> Int
checked xs i = if 0 <= i && i < length xs then i else throw Overflow

{-@ offset :: xs:[Int] -> {v:Nat | v < len xs} -> Int @-}
offset :: [Int] -> Int -> Int
offset xs !i = head xs + xs !! i

{-@ scaled :: Int -> xs:[Int] -> {v:Nat | v < len xs} -> Int @-}
scaled :: Int -> [Int] -> Int -> Int
scaled factor xs i
  | factor > 0 = factor * (xs !! i)
  | otherwise = xs !! i

both :: [Int] -> Int -> Int
both xs i = offset xs (checked xs i) + scaled 2 xs (checked xs i)

-- This one divides first, but some value has the type of its second argument.
{-@ share :: Pos -> Pos -> Int @-}
share :: Int -> Int -> Int
share teams heads = if 100 `div` teams > 3 then 100 `div` heads else heads

shared :: Int -> Int
shared heads = share 4 (if heads > 0 then heads else throw Overflow)

orElse :: Show a => a -> Maybe a -> a
orElse fallback Nothing = fallback
orElse _ (Just found) = found

{-@ required :: Maybe Pos -> Pos @-}
required :: Maybe Int -> Int
required = \found -> orElse (throw Overflow) found
