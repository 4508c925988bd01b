{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
module Records where

{-@ data Span = Span {start :: Int, end :: {v:Int | start <= v}} @-}
data Span = Span {start :: Int, end :: Int}

{-@ width :: Span -> Nat @-}
width :: Span -> Int
width Span {..} = end - start

widen :: Span -> Span
widen whole@Span {end} = whole {end = end + 1}
