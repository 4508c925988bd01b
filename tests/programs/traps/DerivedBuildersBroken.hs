{-# LANGUAGE DeriveFunctor, GeneralizedNewtypeDeriving #-}
module DerivedBuildersBroken where

{-@ newtype Count = Count {count :: Nat} @-}
newtype Count = Count {count :: Int} deriving (Read, Num)

{-@ data Span a = Span {steps :: Nat, from :: a, to :: {v:a | from <= v}} @-}
data Span a = Span {steps :: Int, from :: a, to :: a} deriving (Functor)

parse :: String -> [Count]
parse = read
--      ^^^^ warning[unsupported]

opposite :: Count -> Count
opposite = negate
--         ^^^^^^ warning[unsupported]

mirror :: Span Int -> Span Int
mirror = fmap negate
--       ^^^^ warning[unsupported]
