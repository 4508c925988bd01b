-- | No `Range` can be built, which must not show on a path that has none.
module UnreachedValueBroken where

{-@ data Range = Range {low :: Int, high :: {v:Int | low < v && v < low}} @-}
data Range = Range {low :: Int, high :: Int}

{-@ measure width @-}
{-@ width :: Range -> {v:Int | v > 0 && v < 0} @-}
width :: Range -> Int
width (Range from to) = to - from

share :: Maybe Range -> Int
share range = 100 `div` parts
--                      ^^^^^ error[precondition]: this argument may not meet what `div` requires: `parts /= 0`
  where parts = case range of { Just known -> width known; Nothing -> 0 }

{-@ lazy search @-}
search :: Int -> Range
search n = search n

unforced :: Int -> Int
unforced n = let range = search n; size = width range in if n > 0 then size else 1 `div` n
--                                                                                       ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`

data Ranges = None | More Range Ranges

{-@ measure total @-}
total :: Ranges -> Int
total None = 0
total (More range _) = width range

{-@ positive :: ranges:Ranges -> {total ranges > 0} @-}
positive :: Ranges -> ()
positive None = ()
--              ^^ error[postcondition]: the result of `positive` may not satisfy `total ranges > 0`
positive More {} = ()
