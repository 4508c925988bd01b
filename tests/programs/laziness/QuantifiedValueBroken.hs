-- | `forall a. a` has no value that could stand in for `undefined`.
{-# LANGUAGE RankNTypes, TypeFamilies #-}
module QuantifiedValueBroken where

import Data.Functor.Const
import Data.Void

newtype Poly = Poly (forall a. a)

{-@ use :: Poly -> {v:Int | false} @-}
use :: Poly -> Int
use (Poly x) = x

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = let unused = use undefined in n
--                           ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

{-@ unwrap :: (forall f. f Int) -> {v:Int | false} @-}
unwrap :: (forall f. f Int) -> Int
unwrap x = absurd (getConst x)

{-@ applied :: Int -> Nat @-}
applied :: Int -> Int
applied n = let unused = unwrap undefined in n
--                              ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

{-@ takeAny :: (forall a. a) -> {v:Int | false} @-}
takeAny :: (forall a. a) -> Int
takeAny x = x

{-@ direct :: Int -> Nat @-}
direct :: Int -> Int
direct n = let unused = takeAny undefined in n
--                              ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

-- By its type, `rearrange` returns only elements that it is given.
{-@ count :: (forall a. [a] -> [a]) -> Nat @-}
count :: (forall a. [a] -> [a]) -> Int
count rearrange = case rearrange ([] :: [Int]) of
  [] -> 0
  _ : _ -> -1

padded :: Int
padded = count (\_ -> [undefined])
--              ^^^^^^^^^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

-- This one cannot fail.
newtype Producer a = Producer (forall r. (a -> r) -> (r -> r) -> r)

skip :: Producer Never -> Int
skip _ = 0

skipped :: Int
skipped = skip undefined
--             ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

type family Element a

type instance Element Int = Never

data Box a = Box (Element a)

boxed :: a -> Box a
boxed _ = Box undefined
--            ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value

-- The callback cannot be called without a `Monoid r`.
newtype Constrained = Constrained (forall r. (Monoid r => () -> r) -> r)

skipConstrained :: Constrained -> Int
skipConstrained _ = 0

skippedConstrained :: Int
skippedConstrained = skipConstrained undefined
--                                   ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
