module Bounded where

{-@ keep :: forall <p :: a -> Bool, w :: a -> Bool -> Bool>.
            {y :: a, b :: {v:Bool<w y> | v} |- {v:a | v = y} <: a<p>}
            (x:a -> Bool<w x>) -> [a] -> [a<p>]
  @-}
keep :: (a -> Bool) -> [a] -> [a]
keep _ [] = []
keep test (x : xs) = if test x then x : keep test xs else keep test xs

{-@ positives :: [Int] -> [Pos] @-}
positives :: [Int] -> [Int]
positives = keep (> 0)
