module WrappedConsumer where

data Wrap f a = Wrap (f a)
newtype Scorer a = Scorer (a -> Int)

{-@ relay :: Wrap f Pos -> Wrap f Pos @-}
relay :: Wrap f Int -> Wrap f Int
relay w = w

{-@ inverse :: Pos -> Int @-}
inverse :: Int -> Int
inverse n = 100 `div` n

{-@ score :: Pos -> Int @-}
score :: Int -> Int
score n = case relay (Wrap (Scorer inverse)) of Wrap (Scorer f) -> f n
