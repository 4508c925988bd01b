{-# LANGUAGE ViewPatterns #-}

-- What follows a failed pattern knows the other cases of the value.
module FailedPatterns where

import Data.Maybe (isJust)

{-@ halves :: n:Int -> {v:Maybe (Int, Int) | isJust v <=> n > 0} @-}
halves :: Int -> Maybe (Int, Int)
halves n = if n > 0 then Just (n `div` 2, n - n `div` 2) else Nothing

{-@ lowerHalf :: {n:Int | n > 0} -> Int @-}
lowerHalf :: Int -> Int
lowerHalf (halves -> Just (lower, _)) = lower

data Chain = End | Link Int Chain

{-@ data Chain = End | Link {v:Int | v > 0} Chain @-}

{-@ measure weight @-}
weight :: Chain -> Int
weight End = 0
weight (Link n _) = n

ratio :: Chain -> Int
ratio End = 0
ratio (Link n rest)
  | End <- rest = n
  | otherwise = n `div` weight rest

{-@ insert :: a -> [a]<{\x y -> x <= y}> -> [a]<{\x y -> x <= y}> @-}
insert :: Ord a => a -> [a] -> [a]
insert x (y : ys) | y < x = y : insert x ys
insert x ys = x : ys

{-@ prepend :: Bool -> Int -> [Int]<{\x y -> x <= y}> -> [Int]<{\x y -> x <= y}> @-}
prepend :: Bool -> Int -> [Int] -> [Int]
prepend _ x (y : ys) | y < x = y : ys
prepend _ x ys = x : ys
