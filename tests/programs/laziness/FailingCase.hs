-- A call that an earlier equation keeps from the failing case returns, so it lends facts unforced.
module FailingCase where

import Control.Exception (ErrorCall (..), throw)

{-@ type Rising a = [a]<{\x y -> x < y}> @-}

{-@ splitLast :: Rising a -> (top::a, Rising {v:a | v < top}) @-}
splitLast :: [a] -> (a, [a])
splitLast [] = throw (ErrorCall "no last element")
splitLast [x] = (x, [])
splitLast (x : rest) = let (top, others) = splitLast rest in (top, x : others)

{-@ above :: low:Int -> xs:[{v:Int | v > low}] -> {v:Int | v > low && len xs > 0} @-}
above :: Int -> [Int] -> Int
above low xs = case xs of
  [] -> throw (ErrorCall "nothing above")
  x : _ -> x

{-@ weight :: {n:Int | n > 0} -> Int @-}
weight :: Int -> Int
weight n = 100 `div` n

{-@ share :: Maybe [{v:Int | v > 0}] -> Int @-}
share :: Maybe [Int] -> Int
share Nothing = 0
share (Just []) = 0
share (Just xs) = weight (above 0 xs)
