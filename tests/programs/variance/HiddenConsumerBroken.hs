-- | A variable that is applied may stand for a consumer, which gives a loop with no recursion.
{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
module HiddenConsumerBroken where

newtype Consumer a = Consumer (a -> Int)

data Packed = forall f. Packed (f Packed) (forall a. f a -> a -> Int)
-- error[positivity]

newtype Chosen = Chosen (forall f. (forall a. (a -> Int) -> f a) -> f Chosen)
-- error[positivity]

newtype Handed g = Handed (g Consumer (Handed g))
-- error[positivity]

newtype Mu f = Mu (f (Mu f))

loop :: (forall a. f a -> a -> Int) -> (forall a. (a -> Int) -> f a) -> Int
loop out into = let self whole@(Mu x) = out x whole in self (Mu (into self))

endless :: Int
endless = loop (\(Consumer f) -> f) Consumer
-- error[positivity]
