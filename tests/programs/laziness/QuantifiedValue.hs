{-# LANGUAGE RankNTypes #-}
module QuantifiedValue where

newtype Poly = Poly (forall a. a -> a)

{-@ use :: Poly -> Nat @-}
use :: Poly -> Int
use (Poly x) = x 1

{-@ natural :: Nat -> Nat @-}
natural :: Int -> Int
natural n = let unused = use undefined in n

-- A parser has a value whatever it yields, since it can fail.
newtype Parser a = Parser (forall r. (a -> r) -> (String -> r) -> r)

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

skip :: Parser Never -> Int
skip _ = 0

skipped :: Int
skipped = skip undefined

sameLength :: (forall a. a -> a) -> Int
sameLength _ = 0

stubbed :: Int
stubbed = sameLength (\_ -> undefined)
