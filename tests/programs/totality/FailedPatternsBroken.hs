{-# LANGUAGE ViewPatterns #-}

-- What follows a failed pattern knows the other cases of the value.
module FailedPatternsBroken where

import Data.Maybe (isJust)

{-@ halves :: n:Int -> {v:Maybe (Int, Int) | isJust v <=> n > 0} @-}
halves :: Int -> Maybe (Int, Int)
halves n = if n > 0 then Just (n `div` 2, n - n `div` 2) else Nothing

{-@ lowerHalf :: {n:Int | n >= 0} -> Int @-}
lowerHalf :: Int -> Int
lowerHalf (halves -> Just (lower, _)) = lower
-- error[totality]: `lowerHalf` has no equation for some inputs

data Chain = End | Link Int Chain

{-@ data Chain = End | Link {v:Int | v > 0} Chain @-}

{-@ measure weight @-}
weight :: Chain -> Int
weight End = 0
weight (Link n _) = n

ratio :: Chain -> Int
ratio End = 0
ratio (Link n rest)
  | Link 1 _ <- rest = n
  | otherwise = n `div` weight rest
--                      ^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

{-@ insert :: a -> [a]<{\x y -> x <= y}> -> [a]<{\x y -> x <= y}> @-}
insert :: Ord a => a -> [a] -> [a]
insert x (y : ys) | y < x, not (null ys) = y : insert x ys
insert x ys = x : ys
--                ^^ error[postcondition]: the result of `insert` may not satisfy `x <= y`, where `y` is a part of this value

{-@ prepend :: Bool -> Int -> [Int]<{\x y -> x <= y}> -> [Int]<{\x y -> x <= y}> @-}
prepend :: Bool -> Int -> [Int] -> [Int]
prepend True x (y : ys) | y < x = y : ys
prepend _ x ys = x : ys
--                   ^^ error[postcondition]: the result of `prepend` may not satisfy `x <= y`, where `y` is a part of this value
