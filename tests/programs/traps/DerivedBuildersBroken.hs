{-# LANGUAGE DeriveFunctor, GeneralizedNewtypeDeriving #-}
module DerivedBuildersBroken where

{-@ newtype Count = Count {count :: Nat} @-}
newtype Count = Count {count :: Int} deriving (Read, Num)

{-@ data Span a = Span {steps :: Nat, from :: a, to :: {v:a | from <= v}} @-}
data Span a = Span {steps :: Int, from :: a, to :: a} deriving (Functor)

parse :: String -> [Count]
parse = read
--      ^^^^ error[precondition]: the derived `Read` instance of `Count` may break `v >= 0`

opposite :: Count -> Count
opposite = negate
--         ^^^^^^ error[precondition]: the derived `Num` instance of `Count` may break `v >= 0`

mirror :: Span Int -> Span Int
mirror = fmap negate
--       ^^^^ error[precondition]: the derived `Functor` instance of `Span` may break `from <= v`
