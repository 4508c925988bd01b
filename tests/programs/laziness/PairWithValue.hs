module PairWithValue where

import Control.Exception

data Shape = Point | Line Int

{-@ measure isPoint @-}
isPoint :: Shape -> Bool
isPoint Point = True
isPoint _ = False

{-@ parse :: Int -> (Int, {v:Shape | isPoint v}) @-}
parse :: Int -> (Int, Shape)
parse _ = throw Overflow

{-@ first :: Int -> Maybe {v:Shape | isPoint v} @-}
first :: Int -> Maybe Shape
first n = let (_, shape) = parse n in Just shape
