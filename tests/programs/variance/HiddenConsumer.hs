{-# LANGUAGE ExistentialQuantification, RankNTypes #-}
module HiddenConsumer where

data Packed = End | forall f. Functor f => Packed (f Packed)

newtype Mu f = Mu (f (Mu f))

wrapped :: (forall a. f a) -> Int
wrapped empty = case Mu empty of Mu _ -> 0

none :: Int
none = wrapped Nothing
