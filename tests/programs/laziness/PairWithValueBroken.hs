-- | `parse` is not forced, and no shape meets its promise.
module PairWithValueBroken where

import Control.Exception

data Shape = Point | Line Int

{-@ measure isPoint @-}
isPoint :: Shape -> Bool
isPoint Point = True
isPoint _ = False

{-@ parse :: Int -> (Int, {v:Shape | isPoint v && not (isPoint v)}) @-}
parse :: Int -> (Int, Shape)
parse _ = throw Overflow

{-@ first :: Int -> Maybe {v:Shape | isPoint v} @-}
first :: Int -> Maybe Shape
first n = let (_, shape) = parse n in if n > 0 then Just shape else Just (Line n)
--                                                                        ^^^^^^ error[postcondition]: the result of `first` may not satisfy `isPoint v`
