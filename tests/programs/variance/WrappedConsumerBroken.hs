-- | `f` may consume its argument, so `Wrap f Pos` is no `Wrap f Int`.
module WrappedConsumerBroken where

data Wrap f a = Wrap (f a)
newtype Scorer a = Scorer (a -> Int)

{-@ loosen :: Wrap f Pos -> Wrap f Int @-}
loosen :: Wrap f Int -> Wrap f Int
loosen w = w
--         ^ error[postcondition]

{-@ inverse :: Pos -> Int @-}
inverse :: Int -> Int
inverse n = 100 `div` n

score :: Int -> Int
score n = case loosen (Wrap (Scorer inverse)) of Wrap (Scorer f) -> f n
