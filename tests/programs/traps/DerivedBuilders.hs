{-# LANGUAGE DeriveFunctor, GeneralizedNewtypeDeriving #-}
module DerivedBuilders where

{-@ newtype Count = Count {count :: Int} @-}
newtype Count = Count {count :: Int} deriving (Read, Num)

{-@ data Span a = Span {steps :: Nat, from :: a, to :: a} @-}
data Span a = Span {steps :: Int, from :: a, to :: a} deriving (Functor)

parse :: String -> [Count]
parse = read

opposite :: Count -> Count
opposite = negate

mirror :: Span Int -> Span Int
mirror = fmap negate
