module UnreachedValue where

{-@ data Range = Range {low :: Int, high :: {v:Int | low < v}} @-}
data Range = Range {low :: Int, high :: Int}

{-@ measure width @-}
{-@ width :: Range -> {v:Int | v > 0} @-}
width :: Range -> Int
width (Range from to) = to - from

share :: Maybe Range -> Int
share range = 100 `div` parts
  where parts = case range of { Just known -> width known; Nothing -> 1 }

data Ranges = None | More Range Ranges

{-@ measure total @-}
total :: Ranges -> Int
total None = 0
total (More range _) = width range

{-@ positive :: ranges:Ranges -> {total ranges >= 0} @-}
positive :: Ranges -> ()
positive None = ()
positive More {} = ()
